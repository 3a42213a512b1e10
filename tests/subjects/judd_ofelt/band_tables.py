"""Tables of bands as people have them, for both languages.

All of SAME hold the first seven bands of Er³⁺ in ZBLAN glass, from R. Caspary, Applied Rare-Earth
Spectroscopy for Fiber Laser Optimization (2002), with the positions rounded to a whole nm.
"""

import random
from math import pi

ROWS = [
    ("4I13/2", 1519, 1.863),
    ("4I11/2", 976, 0.556),
    ("4I9/2", 801, 0.287),
    ("4F9/2", 653, 1.856),
    ("4S3/2", 542, 0.49),
    ("2H11/2", 521, 4.752),
    ("4F7/2", 487, 1.553),
]
NUMBERS = [[1], [2], [3], [4], [5], [6], [7]]  # of their levels
INDEX = 1.5
SCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# In SI units: the electron's classical radius, and its Compton wavelength.
RADIUS, COMPTON = 2.8179403e-15, 2.42631024e-12


def small(name):
    return "²⁴"[name[0] == "4"] + name[1] + name[2:].translate(SCRIPTS)


def strength(nm, f):
    """In cm², from f = (8π² m c / 3h λ) (n² + 2)²/9n S/(2J + 1)."""
    field = (INDEX**2 + 2) ** 2 / (9 * INDEX)
    return f * 1e-6 * 16 * 3 * COMPTON * nm * 1e-9 / (8 * pi**2 * field) * 1e4


def cross_section(nm, f):
    """In cm² nm, from ∫σ dλ = π r λ² f."""
    return pi * RADIUS * (nm * 1e-9) ** 2 * f * 1e-6 * 1e13


def table(head, row, foot=""):
    return "\n".join([head, *(row(*each) for each in ROWS)]) + foot


PLAIN = table("level,nm,f", lambda x, nm, f: f"{x},{nm},{f}e-6")
SAME = {
    "plain": PLAIN,
    "spreadsheet": table(
        "Table 2. Er-doped ZBLAN\n\nTransition\tWavelength (nm)\tf_exp (×10⁻⁶)\tf_cal (×10⁻⁶)",
        lambda x, nm, f: f"⁴I₁₅/₂ → {small(x)}\t{nm}\t{f}\t1.00",
        "\nδrms\t\t0.21\t",
    ),
    "times ten": table("LEVEL;WAVENUMBER;F", lambda x, nm, f: f"{x};{1e7 / nm:.2f};{f}×10⁻⁶"),
    "decimal commas": table(
        "Niveau;level;Energy / cm-1;f ×10⁶",
        lambda x, nm, f: f"a;{x};{1e7 / nm:.2f};{f}".replace(".", ","),
    ),
    "thousands": table(
        "Excited state\tν (cm⁻¹)\t10⁶ P", lambda x, nm, f: f"{x}\t{1e7 / nm:,.2f}\t{f}"
    ),
    "from a PDF": table(
        "Transition λ (nm) fexp (10−6) fcal (10−6)",
        lambda x, nm, f: f"4I15/2 → {x[0]} {x[1]} {x[2:]} {nm} {f} 1.0",
    ),
    "aligned": table(
        "Upper level   Peak wavelength   Oscillator strength",
        lambda x, nm, f: f"{x:<12}  {nm:>6}  {f} x 10^-6",
    ),
    "units below": table(
        "level,wavelength,f\n,µm,10^-8", lambda x, nm, f: f"{x},{nm / 1000},{100 * f:.1f}"
    ),
    "subheadings": table(
        "Level\tλ/Å\tf (10⁻⁶)\t\n\t\tExp.\tCalc.", lambda x, nm, f: f"{x}\t{nm}0\t{f}\t2"
    ),
    "markdown": table(
        "| level | nm | f (1e-6) |\n|---|---|---|", lambda x, nm, f: f"| {x} | {nm} | {f} |"
    ),
    "latex": table(
        r"Level & $\lambda$ (nm) & $f_{\rm exp}$ ($\times 10^{-6}$) \\" + "\n\\hline",
        lambda x, nm, f: rf"$^{x[0]}${x[1]}$_{{{x[2:]}}}$ & {nm} & ${f}$ \\",
    ),
    "quoted": table('"level","nm","f"', lambda x, nm, f: f'"{x} <- 4I15/2","{nm}","{f}E-06"'),
    "no levels": table("nm,f (1e-6)", lambda _, nm, f: f"{nm},{f}"),
    "line strengths": table(
        "level,nm,S_meas (10^-20 cm^2)", lambda x, nm, f: f"{x},{nm},{strength(nm, f) * 1e20:.6f}"
    ),
    "cross-sections": table(
        "level,nm,cross_section", lambda x, nm, f: f"{x},{nm},{cross_section(nm, f):.6e}"
    ),
    "commas before a power": table(
        "level;nm;f", lambda x, nm, f: f"{x};{nm};{f:.3f}e-6".replace(".", ",")
    ),
    "fenced, with units": "```\n"
    + PLAIN.replace(",f\n", ",f\n-,nm,-\n").replace("nm,f", "λ,f")
    + "\n```",
    "a blank row": PLAIN + "\n4F5/2,450,—",
}

# (ion, table, words of the refusal)
REFUSED = [
    ("Er", "4I13/2,1519,1.863e-6", "no header was found"),
    ("Er", "level,f\n4I13/2,1e-6", ":1: the header has no column for the bands’ positions"),
    ("Er", "level,nm,f_calc\n4I13/2,1519,1e-6", "no column of measured strengths"),
    ("Er", "level,nm,f,f_exp\n4I13/2,1519,1e-6,1e-6", "could both be the f"),
    ("Er", "level,nm,f", "no row below the header has a strength"),
    ("Er", PLAIN.replace(",nm,", ",wavelength (mm),"), "must be in nm or cm⁻¹"),
    ("Er", PLAIN.replace(",f", ",cross section (cm2)"), "must be in cm² nm"),
    ("Er", PLAIN.replace("e-6", ""), "about 1e6 times too large"),
    ("Er", PLAIN.replace(",f", ",f (1e-6)"), "about 1e6 times too small"),
    ("Er", PLAIN.replace("0.287e-6", "0.287"), ":4: this strength is out by powers of ten"),
    ("Er", PLAIN.replace("0.556e-6", "O.556e-6"), ":3: the strength 'o.556e-6' is no number"),
    ("Er", PLAIN.replace("0.556e-6", "-0.556e-6"), ":3: the strength must be above zero"),
    ("Er", PLAIN.replace("0.556e-6", "0,556e-6"), ":3: expected 3 fields, found 4"),
    ("Er", PLAIN.replace("976", "970-980"), ":3: the position '970-980' is no number"),
    ("Er", PLAIN.replace("4I9/2", "<b>x</b><img>"), ":4: cannot read the level “<b>x</b><img>”"),
    ("Er", PLAIN.replace("4I9/2", "4E9/2"), ":4: cannot read the level"),
    ("Er", PLAIN.replace("4I9/2", "4I17/2"), ":4: Er³⁺ has no excited level 4I17/2"),
    ("Er", PLAIN.replace("4I9/2", "4S3/2 → 4I9/2"), ":4: an absorption band starts from"),
    ("Er", PLAIN.replace(",nm,", ",wavenumber,"), ":3: no band lies at '976' cm⁻¹"),
    ("Er", PLAIN.replace("1519", "976"), ":2: 4I13/2 of Er³⁺ lies near 1537 nm"),
    ("Er", PLAIN.replace("1519", ""), ":2: the position is missing"),
    ("Nd", PLAIN, ":2: 4I13/2 of Nd³⁺ lies near"),
    ("Er", "nm,f\n1200,1e-6", ":2: no level of Er³⁺"),
    ("Er", "level nm f fcal\n4I13/2 1519 1.863e-6", ":2: the position '4i13/2' is no number"),
    ("Er", "level;nm;f (1e-6)\n4I13/2;1519;1,863", "two readings"),
    ("Er", "level,nm,f,n\n4I13/2,1519,1e-6,15", ":2: a refractive index is from 1 to 4"),
]

# (ion, table, words of the answer, its warnings or its notes)
REMARKED = [
    ("Er", PLAIN.replace("0.287e-6", "2.87e-6"), "line 4 is about 12 times larger"),
    ("Er", PLAIN.replace("e-6", "e-5"), "unusually large"),
    ("Er", PLAIN + "\n4F5/2,447,0.745e-6", "⁴F₃/₂ lies under the band in line 9"),
    ("Er", PLAIN + "\n4F7/2,489,1.5e-6", "⁴F₇/₂ stands in lines 8 and 9"),
    ("Er", PLAIN + "\n2H9/2,406,0.568e-6", "2H9/2 was taken by its J and position"),
    ("Er", PLAIN + "\n4F9/2,406,0.568e-6", "at 24513 cm⁻¹, which is ²G₉/₂ here"),
    ("Er", SAME["a blank row"], "The row in line 9 has no strength"),
    ("Er", SAME["no levels"], "Confirm them"),
    ("Er", "\n".join(PLAIN.split("\n")[:1] + PLAIN.split("\n")[4:7]), "No band is to spare"),
    ("Er", "level,nm,f\n4S3/2,542,0.49e-6", "Ω₂ not fixed, Ω₄ not fixed, Ω₆ = 1.3"),
    ("Er", "level,nm,f,error\n4I13/2,1519,1.863e-6,3e-8\n4I9/2,801,0.287e-6,", "has no error"),
    (
        "Er",
        table("level,nm,f (1e-6)", lambda x, nm, f: f"{x},{nm},{f} ± 0.05"),
        "by the stated errors",
    ),
    (
        "Er",
        table("level,nm,f,error %", lambda x, nm, f: f"{x},{nm},{f}e-6,5"),
        "by the stated errors",
    ),
    ("Tm", "level,nm,f\n3H4,1706,1.869e-6\n3F4,787,2.013e-6", "which is ³F₄ here"),
    ("Gd", "level,nm,f (1e-6)\n6P,309,0.14\n6I,274,1.8\n6D,249,0.3", "Ω₄ not fixed"),
    ("Tb", "level,nm,f (1e-6)\n5D4,486,0.05\n5L10,369,0.7", "at most"),
    ("Eu", "level,nm,f (1e-6)\n5D2,465,0.15\n5L6,394,1.2\n7F1→5D1,535,0.06", "two thirds"),
    (
        "Pr",
        "level,nm,f (1e-6)\n3F2,1959,1.6\n3F3+3F4,1500,9\n1D2,587,2\n3P0,479,2.8\n3P2,442,9.3",
        "Ω₂ is negative",
    ),
]


def damaged_tables(count, seed=1962):
    choose = random.Random(seed)
    pieces = [*',;\t"|& \n.-+()e±×x0159/', "→", "10", "4G", "nm", "f", "%", "⁻", "#", "e9", "S"]

    def damaged(text):
        place = choose.randrange(len(text) if choose.random() < 0.7 else 30)
        return text[:place] + choose.choice(["", *pieces]) + text[place + choose.randint(0, 2) :]

    return [damaged(choose.choice(list(SAME.values()))) for _ in range(count)]
