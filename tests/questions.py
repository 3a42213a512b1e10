"""Seeded things to type into the calculator, sensible and not."""

import random

from sitegen.atoms.elements import NAMES
from sitegen.atoms.ligands import COUNTER_IONS, LIGANDS
from tests.cases import CUBIC, JJ, LABELS, READ, REFUSED, TERMS, TRANSITIONS
from tests.fragments import FRAGMENTS


def generated_questions(count, seed=2006):
    choose = random.Random(seed)

    def subshell():
        ell = choose.choice([0, 0, 1, 1, 1, 2, 2, 3, 4, 5])
        n = choose.choice(["", ell + 1, ell + 2, choose.randint(1, 13)])
        style = choose.choice(["{}", "{}", "^{}", "^{{{}}}", "({})", "<sup>{}</sup>", ""])
        if choose.random() < 0.15:
            j = f"{2 * ell + choose.choice([1, 1, -1])}/2"
            style = choose.choice(["-{}", "+{}", "+", f"{{}}<{j}>", j, f"_{j}^{{}}", "x", "-({})"])
            return f"{n}{'spdfgh'[ell]}{style.format(choose.randint(0, 2 * ell + 1))}"
        return f"{n}{'spdfgh'[ell]}{style.format(choose.randint(0, 4 * ell + 3))}"

    def configuration():
        separator = choose.choice([" ", " ", ".", "", ".(3P).", ".(2P<3/2>).", "-", " 2D "])
        return separator.join(subshell() for _ in range(choose.randint(1, 3)))

    def ion():
        word = choose.choice(choose.choice(list(NAMES.items())))
        ending = choose.choice(
            [
                "",
                "",
                "+",
                "3+",
                "+2",
                " IV",
                "II",
                "2",
                "²⁺",
                "-",
                "(II)",
                "70+",
                "2-",
                "(0)",
                " 3",
                "_4",
                " ion",
            ]
        )
        return choose.choice([str, str, str.lower, str.upper])(word) + ending

    def label():
        parity = choose.choice(["", "", "*", "o", "°", "e"])
        j = choose.choice(["", "", "0", "2", "3/2", "_{5/2}", "<4>", "2.5", "1/3", "1,2", "(1)2"])
        x, y = (choose.choice(["0", "1", "2", "1/2", "3/2", "5/2"]) for _ in range(2))
        if choose.random() < 0.3:
            return choose.choice([f"2[{x}]", f"3[{x}]", f"({x},{y})"]) + parity + j
        return f"{choose.randint(0, 6)}{choose.choice('SSPPDDFGHJK')}{parity}{j}"

    def noise():
        return "".join(choose.choices(FRAGMENTS, k=choose.randint(1, 5)))

    def damaged(text):
        place = choose.randint(0, len(text))
        return text[:place] + choose.choice(FRAGMENTS) + text[place + choose.randint(0, 1) :]

    def labelled():
        return (
            choose.choice([configuration, configuration, ion])()
            + choose.choice([" ", " ", " z ", ""])
            + label()
        )

    def level():
        text = choose.choice(["2s 2p", "2p2", "2p 3d", "2p 3p", "C III", "s p", "2p+2", "", "", ""])
        multiplicity, L = choose.choice(["1S", "1P", "3P", "3P", "1D", "3D", "3S"])
        return f"{text} {multiplicity}{L}{choose.choice(['', '', '*', '0', '1', '2'])}"

    def transition():
        return f"{level()} -> {choose.choice([level, level, level, labelled])()}"

    def cubic():
        t2, e, spin = choose.randint(0, 7), choose.randint(0, 4), choose.choice(["high", "low"])
        return choose.choice(
            [f"t2g{t2} eg{e}", f"e{e} t2^{t2}", f"d{t2} {spin} spin", f"{ion()} {spin}-spin Td"]
        )

    known = [
        case[0] for case in READ + REFUSED + JJ + TERMS + CUBIC + TRANSITIONS if "\n" not in case[0]
    ]
    queries = [configuration, configuration, ion, noise, lambda: damaged(choose.choice(known))]
    queries += [
        configuration,
        labelled,
        label,
        transition,
        transition,
        cubic,
        lambda: f"{ion()} {subshell()}",
    ]
    labels = [str, label, label, label, lambda: damaged(choose.choice(LABELS)[1])]
    return [(choose.choice(queries)(), choose.choice(labels)()) for _ in range(count)]


def generated_complexes(count, seed=1893):
    choose = random.Random(seed)

    def ligands():
        left, text = choose.choice([6, 6, 6, 6, 4, 4, 5]), ""
        while left > 0:
            name = choose.choice([*LIGANDS, "H2O", "CN", "Cl", "NH3", "NO"])
            donors = LIGANDS[name].donors if name in LIGANDS else 1
            number = max(choose.choice([left, left, 2, 1]) // donors, 1)
            text += (name if name in ("F", "Cl") else f"({name})") + str(number) * (number > 1)
            left -= number * donors
        return text

    def formula():
        inside = (
            choose.choice(
                ["Ti", "V", "Cr", "Mn", "Fe", "Fe", "Co", "Co", "Ni", "Cu", "Zn", "Ru", "Pt", "Al"]
            )
            + ligands()
        )
        counter, number = choose.choice(list(COUNTER_IONS)), choose.choice(["", "2", "3"])
        charge = choose.choice(["2+", "3+", "+", "-", "2-", "3-", "4-", "^{2+}", " 3-", "", "+2"])
        return choose.choice(
            [
                *[f"[{inside}]{charge}"] * 3,
                f"{inside}{charge}",
                f"K{number}[{inside}]",
                f"[{inside}]({counter}){number}",
            ]
        )

    def query():
        text = choose.choice([formula] * 4 + [lambda: choose.choice(["d6", "Fe III", "Co(II)"])])()
        text += choose.choice([""] * 6 + [" low spin", " HS", " tetrahedral", " Oh", " D4h"])
        place = choose.randint(0, len(text))
        return text[:place] + choose.choice(FRAGMENTS) * (choose.random() < 0.1) + text[place:]

    def state():
        irrep = choose.choice(["A1", "A2", "E", "T1", "T2"]) + choose.choice(["g", "g", "", "u"])
        return choose.choice(["", f"{choose.randint(1, 6)}{irrep}"])

    return [(query(), state()) for _ in range(count)]


def generated_lines(count, seed=1927):
    """Transitions of a few ions of each kind, and labels to check on them."""
    choose = random.Random(seed)
    odd = [
        "Na",
        "23Na",
        "K",
        "Cu",
        "Ca+",
        "H",
        "He II",
        "[S II]",
        "Fe II",
        "Si X",
        "Er3+",
        "Nd:YAG",
        "Ce3+",
        "Ar XIV",
    ]
    even = [
        "He",
        "O III",
        "Fe III",
        "Hg",
        "Yb",
        "Ne",
        "Pb",
        "Th I",
        "Pr3+:YLF",
        "U4+",
        "W LI",
        "Na+",
        "F-",
    ]
    terms = {
        1: ["2S", "2P", "2D", "2F", "4S", "4P", "4D", "4F", "4I", "6D", "3P", "3S", "32P", "2H(2)"],
        0: ["1S", "1P", "1D", "3S", "3P", "3D", "3F", "3H", "5D", "2[3/2]", "(1/2,1/2)"],
    }
    subshells = [
        "3s",
        "3p",
        "4p",
        "5d",
        "2p",
        "1s 2p",
        "2s 2p3",
        "3d6 4s",
        "3d6(5D)4p",
        "6s6p",
        "4f2",
        "p2",
    ]

    def label(is_odd):
        js = ["1/2", "3/2", "5/2", "9/2"] if is_odd else ["0", "1", "2", "4"]
        before = choose.choice([""] * 9 + ["a", "z ", "3 ", "^"])
        mark = choose.choice([""] * 6 + ["*"])
        return before + choose.choice(terms[is_odd]) + mark + choose.choice(["", *js])

    def level(is_odd):
        own = choose.choice(subshells)
        rare = [own, f"{own} {label(is_odd)}", f"{own} J=3/2", "J=2 odd", ""]
        return choose.choice([label(is_odd)] * 12 + rare)

    def question():
        is_odd = choose.randint(0, 1)
        ion = choose.choice(odd if is_odd else even)
        if choose.random() < 0.1:
            return ion, label(is_odd)
        joint = choose.choice([" -> ", " -> ", " → ", "-", " – "])
        return f"{ion} {level(is_odd)}{joint}{level(is_odd)}", ""

    return [question() for _ in range(count)]
