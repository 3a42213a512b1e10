"""The regular expressions that read typed text.

The calculator gets these from the build, so they keep to what Python and JavaScript read alike.
"""

import re
from functools import cache

_SUBSCRIPTS = "[₀-₉]+"
_TEXTBOOK_N = r"[nN]'*(?=[spdfghikSPDFGHIK])|\([nN] ?[+-] ?\d\)"
_TERM = r"(?:[a-z] ?)?(?:\^\{\d+\}|\^?\d+) ?[A-Z]"

PATTERNS = {
    "unprintable": r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]",
    "entity": r"&(?:#(?P<decimal>\d{1,5})|#[xX](?P<hex>[\da-fA-F]{1,4})|(?P<name>[a-z]+\d?));",
    # Configurations
    "separator": r"[ .,;]+",
    "word": r"[^ ]+",
    "letters": r"\d*[A-Za-z]+",
    "number": r"\d+(?![^ .,;])",
    "core": r"\[ ?(?:(?P<name>[A-Za-z]+) ?|[^\] ]*)\]",
    "parent": rf"\( ?{_TERM}[\d*°oe^_{{}}<>/?]* ?\)",
    "grasp_term": r"(?<=\d\))\d+[A-Z]\d?(?![^._ ])|_\d+[A-Z]o?",
    "lk_letter": r"(?<= )[A-Z]\??$",
    "electron_j": r"<\d+/2>",
    "symbol": r"[A-Z][a-z]?(?![^ .,;:])",
    "numbered_subshell": r"\d[a-z]",
    "marked_term": r"\^\{?\d+\}?[A-Z][^ ]*|\d+[A-Z]\d*(?:[*°_/<o]|\^\{?[*°o])[^ ]*",
    "plain_term": r"(?P<multiplicity>\d{1,2})(?P<letter>[A-Z])(?P<j>\d{0,2})(?![^ .,;])",
    "textbook_n": _TEXTBOOK_N,
    "subshell": rf"(?:(?P<n>\d+)|(?P<textbook>{_TEXTBOOK_N}))?(?P<letter>[A-Za-z])",
    "hole": r"(?:\^\{?|\()?-(?P<holes>\d{1,2})(?![\dA-Za-z/])[})]?",
    "jj": r"(?:\^\{\d+\}|\^?\d*)(?:_\{?|[<(])?\d/2[}>)]?|_?\{?[+-](?!\d+[A-Za-z])[^ ]*",
    "fraction": r"(?:\^\{?|\()?\d*[.,]\d+(?![\dA-Za-z])[})]?",
    "enclosed": r" ?\^\{ ?(?P<raised>\d+) ?\}(?![A-Z](?![\d^]))"
    r"|(?P<gap> ?)\( ?(?P<counted>\d+)(?:, ?[\dic*])? ?\)",
    "digits": r"(?P<caret>\^(?=\d))?(?P<digits>\d*)",
    "letter": r"[A-Za-z]",
    # Labels
    "raised_parity": r"(?<=[A-Za-z\d}\]])\^(?:\{ ?[oOe0°*] ?\}|[oOe0°*])(?![A-Z])",
    "label": r"(?:[a-z] ?)?(?:\^\{(?P<raised>\d{1,4})\}|\^?(?P<multiplicity>\d{1,4})) ?"
    r"(?:(?P<letter>[A-Za-z])|\[(?P<number>\d{1,4})\]) ?(?P<before>[oOe°*])?"
    r"(?:[ ,]*(?:J ?= ?|_)?[{<(]? ?(?P<j>\d{1,4}(?:[/.]\d{1,4})?) ?[}>)]?)?(?P<after>[oOe°*])?\??",
    "not_ls": r".*(?:\[\d+(?:/2)?\]|\([\d/]+, ?[\d/]+\)).*",
    # Elements and ions
    "species": r"(?P<name>[A-Za-z]+)(?: ?\(?(?P<charge>\d+ ?[+-]|[+-]\d+|\++|-+)\)?"
    r"|[ _](?P<spectrum>[IVXLC]+|[ivxlc]+)| ?\((?P<oxidation>[IVX]+|[ivx]+)\))?",
    "joined_spectrum": r"(?P<name>[A-Z][a-z]?)(?P<spectrum>[IVXLC]+)",
    "symbol_and_number": r"(?P<name>[A-Za-z]{1,2}) ?(?P<number>\d{0,3})",
    "common_letters": r"n?[spdfgh]+",
}

ENTITIES = {
    **dict.fromkeys(("nbsp", "thinsp", "ensp", "emsp", "hairsp"), " "),
    **{"sup1": "¹", "sup2": "²", "sup3": "³", "deg": "°", "prime": "'", "minus": "-"},
    **{"middot": ".", "lt": "<", "gt": ">", "frac12": "½"},
}

# Unicode's compatibility folding turns ² into 2, so what it would lose is marked first.
BEFORE_FOLDING = [
    (r"[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff]", ""),
    (r"([⁰¹²³⁴-⁹⁺⁻]+)", r"^{\1}"),
    (rf"({_SUBSCRIPTS}(?:[/⁄∕]{_SUBSCRIPTS})?)", r"_{\1}"),
    (r"(\d)½", r"\1.5"),
    (r"[´`‘’ʹʼ]", "'"),
    (r"[˚∘]", "°"),
]

AFTER_FOLDING = [
    (r"[‐-―−]", "-"),
    (r"[·•∙⋅]", "."),
    (r"[⁄∕]", "/"),
    (r"∗|\\ast", "*"),
    (r"′|\^\{\\prime\}|\^?\\prime ?", "'"),
    (r"<(?:sup|SUP)(?: [^<>]*)?>", "^{"),
    (r"<(?:sub|SUB)(?: [^<>]*)?>", "_{"),
    (r"</(?:su[pb]|SU[PB])>", "}"),
    (r"</?(?:[ibIB]|em|strong|span|var)(?: [^<>]*)?>", ""),
    (r"\\textsuperscript ?", "^"),
    (r"\\textsubscript ?", "_"),
    (r"\\(?:circ|textdegree) ?", "°"),
    (r"\\[td]?frac\{(\d+)\}\{(\d+)\}", r"\1/\2"),
    (r"\\(?:math(?:rm|it|sf|bf)|text(?:rm|it|bf)?|rm|it|ce|mbox|left|right)(?![a-z]) ?", ""),
    (r"\\[()\[\]!]|\$", ""),
    (r"(?:\\[,;: ]|\\q?quad|\\allowbreak|[~ \t-\r\x85\u1680\u2028\u2029])+", " "),
    (r"\((\d*[a-z])\)(?=\^|\d+(?![\dA-Za-z]))", r"\1"),
]


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(PATTERNS[name], re.ASCII)
