"""Notation as Unicode text, from which the HTML and the ASCII forms both follow."""

from collections.abc import Callable, Mapping
from math import sqrt

from ..atoms.configuration import Configuration, beyond_core
from ..atoms.rules.moments import free_ion_squared, spin_only_squared
from ..atoms.symbols import (
    MULTIPLICITY_WORDS,
    SUBSCRIPTS,
    SUPERSCRIPTS,
    half,
    letter,
    lowered,
    parity_mark,
    raised,
)
from ..atoms.term import Level, TermTable

PLAIN_DIGITS = str.maketrans(SUPERSCRIPTS + SUBSCRIPTS, "0123456789+−0123456789")
_SPELLED_OUT = {"…": "...", "→": "->", "↔": "<->", "±": "+-", "√": "sqrt", "½": "1/2", "″": "''"}
_GREEK = {"Δ": "Delta ", "ζ": "zeta", "σ": "sigma ", "α": "alpha", "β": "beta", "γ": "gamma"}
_TO_ASCII: dict[int, int | str] = {
    **PLAIN_DIGITS,
    **str.maketrans("—°−⁻–“”‘’′×·≈μé\ufffd", "-*---\"\"'''x*~ue?"),
    **{ord(character): text for character, text in (_SPELLED_OUT | _GREEK).items()},
}


def to_ascii(text: str) -> str:
    """
    >>> to_ascii("²(P D₃ [21]₅₀)° ⁴I°₉/₂")
    '2(P D3 [21]50)* 4I*9/2'
    """
    return text.translate(_TO_ASCII).encode("ascii", "backslashreplace").decode()


def grouped(
    table: TermTable, item: Callable[[int, int], str], join: Callable[[list[str]], str] = " ".join
) -> dict[int, str]:
    """Each multiplicity's terms, written by `item(L, count)` and put in parentheses.

    Only a lone, unrepeated term goes without them: in ²D₃ the count would read as J.
    """
    groups = {}
    for multiplicity, row in table.rows.items():
        items = join([item(L, count) for L, count in enumerate(row) if count])
        groups[multiplicity] = items if sum(row) == 1 else f"({items})"
    return groups


def compact_groups(table: TermTable) -> list[str]:
    groups = grouped(table, lambda L, count: letter(L) + (lowered(count) if count > 1 else ""))
    mark = parity_mark(table.parity)
    return [f"{raised(multiplicity)}{group}{mark}" for multiplicity, group in groups.items()]


def compact(table: TermTable) -> str:
    """
    >>> from sitegen.atoms import subshell_terms
    >>> compact(subshell_terms(2, 5))
    '²(S P D₃ F₂ G₂ H I) ⁴(P D F G) ⁶S'
    """
    return " ".join(compact_groups(table))


def with_core(configuration: Configuration) -> str:
    """The configuration with its largest noble-gas core abbreviated, as in "[Ar] 3d⁵"."""
    core, rest = beyond_core(configuration)
    return f"{core}{rest}"


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "term"), counted(10762, "term")
    ('1 term', '10,762 terms')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def signed(number: int | str) -> str:
    """A projection, with its sign.

    >>> signed(2), signed(0), signed("-1/2")
    ('+2', '0', '−1/2')
    """
    text = str(number)
    return text.replace("-", "−") if text[0] in "-0" else f"+{text}"


def moments(level: Level) -> tuple[float, float | None]:
    """The spin-only and the free-ion moment in μB, to two decimals."""
    free_ion = free_ion_squared(level)
    spin_only = round(sqrt(spin_only_squared(level.multiplicity)), 2)
    return spin_only, None if free_ion is None else round(sqrt(free_ion), 2)


def roots(counts: Mapping[int, int]) -> str:
    """Where a spin has no name, all go by S.

    >>> roots({2: 40, 4: 10}), roots({10: 120, 12: 1})
    ('10 quartets, 40 doublets', '1 with S = 11/2; 120 with S = 9/2')
    """
    falling = list(counts.items())[::-1]
    if max(counts) <= len(MULTIPLICITY_WORDS):
        return ", ".join(counted(count, MULTIPLICITY_WORDS[m - 1]) for m, count in falling)
    return "; ".join(f"{count:,} with S = {half(m - 1)}" for m, count in falling)


def cubic_term(multiplicity: int | str, irrep: str, origin: str = "") -> str:
    """
    >>> cubic_term(4, "T2g"), cubic_term("", "E1/2u"), cubic_term(1, "A2''")
    ('⁴T₂g', 'E₁/₂u', '¹A₂″')
    """
    name = raised(multiplicity) + lowered(irrep).replace("''", "″").replace("'", "′")
    return f"{name}({origin})" if origin else name


def orbitals_text(spelling: str) -> str:
    """
    >>> orbitals_text("t2g3 eg1"), orbitals_text("e2 t2^3")
    ('t₂g³ eg¹', 'e² t₂³')
    """
    return " ".join(lowered(word[:-1].rstrip("^")) + raised(word[-1]) for word in spelling.split())
