"""The regular expressions that read typed text.

The calculator gets these from the build, so they keep to what Python and JavaScript read alike.
"""

import re
from functools import cache

from ..messages import UNPRINTABLE

_SUBSCRIPTS = "[₀-₉]+"
_TEXTBOOK_N = r"[nN]'*(?=[spdfghikSPDFGHIK])|\([nN] ?[+-] ?\d\)"
_TERM = r"(?:[a-z] ?)?(?:\^\{\d+\}|\^?\d+) ?[A-Z]"

_LIGAND = "en|ox|bi?py|phen|acac|edta"
_NUMBER = r"\d{1,4}(?:[/.]\d{1,4})?"
_D_ORBITAL = r"x[yz]|yz|z(?:\^\{2\}|\^?2)|x(?:\^\{2\}|\^?2)-y(?:\^\{2\}|\^?2)"
_FILLER = (
    "an|anion|atom|atomic|cation|configuration|electron|electronic|element|for|free|gaseous"
    "|ground|ion|levels?|neutral|of|states?|symbols?|terms?|the"
)

# None may look behind: Safari before 16.4 cannot even load such a pattern.
PATTERNS = {
    "unprintable": UNPRINTABLE,
    "entity": r"&(?:#(?P<decimal>\d{1,5})|#[xX](?P<hex>[\da-fA-F]{1,4})|(?P<name>[a-z]+\d?));",
    "arrow": r" *(?:<?[-=]+>|[→⟶←↔⇒]|\\(?:to|(?:long)?rightarrow)(?![a-z])) *",
    "question": r"(?P<words>.+) (?:of|for) (?P<subject>.*?[A-Z\d].*?)(?: in (?:an? )?[a-z]+)?\??",
    # Whatever may be a transition with a dash, and whatever may be a measured line.
    "maybe_dashed": r"[A-Z].*(?:-| to ).*[\d(]",
    "maybe_wavelength": r"(?:^|[ \]λ])(?:\d{3}|\d\.\d|[\d.]+ ?(?:[nuμ]m|m?eV|[GT]Hz|cm|Å))",
    # Configurations
    "separator": r"[ .,;]+|-(?=\d+[A-Za-z])",
    "word": r"[^ ]+",
    "letters": r"\d*[A-Za-z]+",
    "number": r"\d+(?![^ .,;])",
    "opening": r"[(\[](?=[(\[]*\d+[a-z])",
    "closing": r"[)\]](?![\d^])",
    "core": r"\[ ?(?:(?P<name>[A-Za-z]+) ?|[^\] ]*)\]",
    "parent": rf"\( ?{_TERM}[\d*°oe^_{{}}<>/?]* ?\)",
    "stated_j": r"(?:<|_\{?)(?P<j>\d{1,2}(?:/2)?)[>}]? ?\)$",
    "coupling": r"(?:\([\d/]+, ?[\d/]+>?\)|\(\d{1,2}(?:/2)?\)|\(\?\))\*?(?:<[\d/]+>)?"
    r"|\*?<[\d/]+>|_\{[\d/]+\}",
    "grasp_parent": r"\d+[A-Z]\d?(?![^._ ])",
    "grasp_term": r"_\d+[A-Z]o?",
    "lk_letter": r"[A-Z][*°]?\??(?![^ ])",
    "bare_term": r"(?:[a-z] ?)?(?:\^\{\d+\}|\^?\d{1,2})[A-Z](?:[*°o]|\^\{?[*°o]\}?)?"
    r"(?:_\{[\d/]+\}|<[\d/]+>|_?\d{1,2}/2|_?\d{1,2}(?![^ .,;])|(?![^ .,;])"
    r"|[02-9](?=[1-9][A-Za-z])|(?=\d+[A-Za-z]))",
    "capital_subshell": r"(?P<n>\d+)(?P<letter>[A-Z])(?:\^?\d*|\^\{\d+\}| ?\( ?\d+ ?\))\??",
    "multiplicity": r" \^\{?(?P<value>\d{1,4})\}?[A-Z]",
    "symbol": r"[A-Z][a-z]?(?![^ .,;:])",
    "numbered_subshell": r"\d[a-z]",
    "letter": r"[A-Za-z]",
    "common_letters": r"n?[spdfgh]+",
    # One subshell
    "textbook_n": _TEXTBOOK_N,
    "subshell": rf"(?:(?P<n>\d+)|(?P<textbook>{_TEXTBOOK_N}))?(?P<letter>[A-Za-z])",
    "p_orbital": r"_\{[xyz]\}|_?[xyz]",
    "d_orbital": rf"_\{{(?:{_D_ORBITAL})\}}|_?(?:{_D_ORBITAL})",
    "hole": r"(?:\^\{?|\()-(?P<holes>\d{1,2})(?![\dA-Za-z/])[})]?",
    "j_sign": r"(?:_\{(?P<lowered>[+-])\}|_?(?P<sign>[+-])(?!\d+[A-Za-z]))(?P<count>\d*)",
    "j_value": r"(?:\^\{(?P<raised>\d+)\}|\^?(?P<count>\d*))"
    r"(?:_\{?|[<(])(?P<j>\d{1,2})/2[}>)]?|(?P<digits>\d{1,4})/2",
    "j_count": r"\^\{(?P<raised>\d+)\}|\^(?P<caret>\d+)(?![A-Za-z\d])| ?\( ?(?P<counted>\d+) ?\)",
    "electron_j": r"<(?P<j>\d{1,2})/2>",
    "fraction": r"(?:\^\{?|\()?\d*[.,]\d+(?![\dA-Za-z\[/])[})]?",
    "enclosed": r" ?\^\{ ?(?P<raised>\d+) ?\}(?![A-Z](?![\d^]))"
    # GRASP's 6p(6,1) has six electrons, but before a parity or a J it is a jj label.
    r"|(?P<gap> ?)\( ?(?P<counted>\d+)(?: ?\)|, ?[\dic*] ?\)(?![*°o^_<]|\d+$))",
    "spaced": r" (?P<count>\d{1,2})(?![^ ,;])(?! [A-Za-z\[](?:[ .]|$|[\d/]+\]))",
    "digits": r"(?P<caret>\^(?=\d))?(?P<digits>\d*)",
    # Labels
    "raised_parity": r"([A-Za-z\d})\]])\^(?:\{ ?([oOe0°*]) ?\}|([oOe0°*]))(?![A-Z])",
    "label": r"(?:(?:(?:[a-z] ?)?(?:\^\{(?P<raised>\d{1,4})\}|\^?(?P<multiplicity>\d{1,4}))"
    r"|(?P<word>[A-Za-z]{3,6}[eE][tT])[ -]) ?(?:(?P<letter>[A-Za-z])"
    rf"|\[ ?(?P<bracket>{_NUMBER}) ?\])|\( ?(?P<j1>{_NUMBER}) ?, ?(?P<j2>{_NUMBER}) ?\))"
    r"(?P<tail>.*)",
    "adas_label": r"\( ?(?P<multiplicity>\d{1,2})\)(?P<L>\d{1,2})\( *(?P<j>\d{1,3}\.\d)\)",
    "j_list_joint": r"(\d)(?: ?, ?(?=\d)| or |\}, ?_\{)",
    "parity": r" ?[oOe°*]",
    "label_tail": r"(?: ?(?:\((?P<enclosed>\d{1,2})\)|(?P<index>\d{1,2})(?=[ _<(]|,? ?J))(?=.))??"
    rf"(?:(?P<lead>[ ,]*(?:J ?= ?|_)?[{{<(]?) ?(?P<js>{_NUMBER}(?:;{_NUMBER})*) ?[}}>)]?"
    r"|_J|_\{J\})? ?",
    "capital_label": r"(?:[a-z] ?)?[\^{\d} ]+[A-Z\[].*|\(.*|[A-Za-z]{5,}[ -].*",
    # Elements and ions
    "filler": _FILLER,
    "species": r"(?P<name>[A-Za-z]+)(?: ?\(?(?P<charge>\d{1,4} ?[+-]|[+-]\d{1,4}|\++|-+)\)?"
    r"|[ _-](?P<spectrum>[IVXLC]+|[ivxlc]+)| ?\((?P<oxidation>[IVX]+|[ivx]+|0)\))?",
    "joined_spectrum": r"(?P<name>[A-Z][a-z]?)(?P<spectrum>[IVXLC]+)",
    "with_numeral": r"\[?[A-Z][a-z]?(?:[IVXLC]+|\([IVX]+\))\]?",
    "astronomers": r"\[? ?(?P<inside>[A-Z][a-z]? ?[IVXL]+) ?\]",
    "chianti": r"(?P<name>[A-Za-z]{1,2})_(?P<number>[1-9]\d?)",
    "excited": r"(?P<name>[A-Z][a-z]?)(?:\d?\+)?\*",
    "symbol_and_number": r"(?P<name>[A-Za-z]{1,2})(?P<gap> *)\(?(?P<number>\d{0,3})\)?",
    "caption_end": r" ?[:=] ?|,? |(?=\[)",
    "after_caption": r".*(?:\d[A-Za-z]|[a-z\[]|\^\{\d+\}[A-Z]).*",
    # Ligand fields
    "strong_field": r"(?:(?:t2g?|eg?)\^?\d{0,2}[ .,]*){1,2}",
    "cubic_orbital": r"(?P<name>t2|e)(?P<g>g?)\^?(?P<count>\d{0,2})",
    "symmetry_label": r"(?:^|[^a-z])(?:[abt][12][gu]|eg\^?\d)|^\^?\d(?:[ab][12]|t[12]|e[gu]?)$",
    # Whatever metal.py may read: a word for a spin or a shape, or a transition metal and more.
    "among_ligands": r"[Ss]pin|hedral|lanar|gonal|amidal|inear|storted|\b(?:[HL]S|[OT]_?\{?[hd]\b"
    r"|[CD]_?\{?[2346][hvd])|(?:Sc|Ti|V|Cr|Mn|Fe|Co|Ni|Cu|Zn|Y|Zr|Nb|Mo|Tc|Ru|Rh|Pd|Ag|Cd|Lu|Hf|Ta|W"
    r"|Re|Os|Ir|Pt|Au|Hg)(?:_?\{?\d\}?|\^\{[IV]+\})?[A-Z(]",
    # What is not covered
    "molecular_orbital": r"[σπδφΣΠΔ]|(?:^|[^A-Za-z])(?:[Ss]igma|pi|Pi|[Dd]elta)(?![a-z])",
    "ligand": _LIGAND,
    "formula": rf"(?:[(\[]*(?:[A-Z][a-z]?|{_LIGAND})(?:_?\d+)?(?:[)\]](?:_?\d+)?)*)+"
    r" ?\d?[+-]*",
    "formula_symbol": r"[A-Z][a-z]?",
    "diatomic": r"(?:[HNOFI]|Cl|Br)_?2[+-]?",
    "capital_letters": r"(?:.*\[(?:He|Ne|Ar|Kr|Xe|Rn|Og|Cd|Hg)\].*|(?:N?[SPDFG](?:\d*|\(\d+\)))+)",
    "mixture": r"[^ ] (?:\+|or|and|&) (?:\d*[A-Za-z]|\[)",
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
    (
        r"\((\d*[a-z])(?:_\{?|<)?(\d+/2)[}>]?\)(?:\^\{(\d+)\}|\^?(\d+)(?![\dA-Za-z/]))",
        r"\1\3\4<\2> ",
    ),
]


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(PATTERNS[name], re.ASCII)
