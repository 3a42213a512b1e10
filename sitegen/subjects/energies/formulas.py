"""Sums of parameters with exact coefficients, as text, LaTeX and MathML."""

import re
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache
from math import isqrt

from ...atoms.energies.surd import Surd
from ...atoms.symbols import lowered, raised
from ...notation.columns import TIE

# A coefficient and the parameters that it multiplies: one, or in a quadratic form two.
Summand = tuple[Surd, tuple[str, ...]]

_NAME = re.compile(r"(?P<letter>[A-Z])(?P<below>_?)(?P<rank>\d*)(?P<subshells>.*)")


def as_text(summands: Iterable[Summand]) -> str:
    """
    >>> as_text([(Surd(Fraction(-3, 49), 21), ("F2",)), (Surd(Fraction(1)), ("B", "B"))]).split()
    ['−3√21/49', 'F²', '+', 'B²']
    """

    def number(top: int, radicand: int, bottom: int) -> str:
        root = f"√{radicand}" * (radicand > 1)
        return f"{top if top > 1 or not root else ''}{root}{f'/{bottom}' * (bottom > 1)}{TIE}"

    def symbol(letter: str, below: str, rank: str, subshells: str, squared: bool) -> str:
        name = letter + (lowered if below else raised)(rank) + subshells
        return (f"({name})²" if rank else f"{name}²") if squared else name

    return _joined(_parts(summands, number, symbol), "−", TIE)


def as_latex(summands: Iterable[Summand]) -> str:
    r"""
    >>> print(as_latex([(Surd(Fraction(-3, 49), 21), ("F_2",)), (Surd(Fraction(2)), ("G1(s,p)",))]))
    -\frac{3\sqrt{21}}{49}F_{2} + 2G^{1}(\mathrm{s,p})
    """

    def number(top: int, radicand: int, bottom: int) -> str:
        above = rf"{top if top > 1 else ''}\sqrt{{{radicand}}}" if radicand > 1 else str(top)
        return rf"\frac{{{above}}}{{{bottom}}}" if bottom > 1 else above

    def symbol(letter: str, below: str, rank: str, subshells: str, squared: bool) -> str:
        name = letter + (rank and f"{below or '^'}{{{rank}}}")
        name += subshells and rf"(\mathrm{{{subshells[1:-1]}}})"
        return (f"({name})^2" if rank else f"{name}^2") if squared else name

    return _joined(_parts(summands, number, symbol), "-", " ")


def as_mathml(summands: Iterable[Summand], continued: bool = False) -> list[str]:
    """The inside of a math element for each summand, so that lines can break between them."""
    parts: list[str] = []
    for negative, body in _parts(summands, _mathml_number, _mathml_symbol):
        sign = "−" if negative else "+"
        if parts or continued:
            parts.append(f'<mo form="infix">{sign}</mo>{body}')
        else:
            parts.append(f"<mo>{sign}</mo>" * negative + body)
    return parts or ["<mn>0</mn>"]


def _mathml_number(top: int, radicand: int, bottom: int) -> str:
    above = f"<mn>{top}</mn>"
    if radicand > 1:
        root = f"<msqrt><mn>{radicand}</mn></msqrt>"
        above = f"<mrow>{above}{root}</mrow>" if top > 1 else root
    return f"<mfrac>{above}<mn>{bottom}</mn></mfrac>" if bottom > 1 else above


@cache
def _mathml_symbol(letter: str, below: str, rank: str, subshells: str, squared: bool) -> str:
    name, script = f"<mi>{letter}</mi>", "msub" if below else "msup"
    name = f"<{script}>{name}<mn>{rank}</mn></{script}>" if rank else name
    if squared:
        base = f'<mrow><mo stretchy="false">(</mo>{name}<mo stretchy="false">)</mo></mrow>'
        return f"<msup>{base if rank else name}<mn>2</mn></msup>"
    return name + (subshells and f"<mtext>{subshells}</mtext>")


def _parts(
    summands: Iterable[Summand],
    number: Callable[[int, int, int], str],
    symbol: Callable[[str, str, str, str, bool], str],
) -> list[tuple[bool, str]]:
    """Whether each summand that is not zero is negative, and how it reads without its sign."""
    parts = []
    for value, names in summands:
        top, bottom = value.coefficient.as_integer_ratio()
        if top:
            size = (abs(top), value.radicand, bottom)
            squared = len(names) == 2 and names[0] == names[1]
            symbols = "".join(symbol(*_pieces(name), squared) for name in names[squared:])
            parts.append((top < 0, ("" if size == (1, 1, 1) else number(*size)) + symbols))
    return parts


@cache
def _pieces(name: str) -> tuple[str, str, str, str]:
    match = _NAME.fullmatch(name)
    assert match
    return match["letter"], match["below"], match["rank"], match["subshells"]


def _joined(parts: list[tuple[bool, str]], minus: str, gap: str) -> str:
    signed = (f" {minus if negative else '+'}{gap}{body}" for negative, body in parts[1:])
    return minus * parts[0][0] + parts[0][1] + "".join(signed) if parts else "0"


def root_text(signed_square: Fraction) -> str:
    """
    >>> root_text(Fraction(-3, 20)), root_text(Fraction(4, 9))
    ('−√(3/20)', '2/3')
    """
    top, bottom, is_root = _root_parts(signed_square)
    size = str(Fraction(top, bottom))
    return "−" * (signed_square < 0) + (f"√({size})" if is_root else size)


def root_latex(signed_square: Fraction) -> str:
    top, bottom, is_root = _root_parts(signed_square)
    size = rf"\frac{{{top}}}{{{bottom}}}" if bottom > 1 else str(top)
    return "-" * (signed_square < 0) + (rf"\sqrt{{{size}}}" if is_root else size)


def root_mathml(signed_square: Fraction) -> str:
    top, bottom, is_root = _root_parts(signed_square)
    size = _mathml_number(top, 1, bottom)
    return "<mo>−</mo>" * (signed_square < 0) + (f"<msqrt>{size}</msqrt>" if is_root else size)


def _root_parts(signed_square: Fraction) -> tuple[int, int, bool]:
    """The fraction under the root, or the fraction itself if it is rational."""
    top, bottom = abs(signed_square.numerator), signed_square.denominator
    if isqrt(top) ** 2 == top and isqrt(bottom) ** 2 == bottom:
        return isqrt(top), isqrt(bottom), False
    return top, bottom, True
