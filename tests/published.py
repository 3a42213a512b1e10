"""Published tables of terms, and a reader for them that shares no code with the package."""

import hashlib
import re

LETTERS = "SPDFGHIKLMNOQRTUVWXYZ"

# Xu and Dai, J. Phys. B 39, 3221 (2006), Table I.
G9 = """
    2(S8 P19 D35 F40 G52 H54 I56 K53 L53 M44 N40 O32 Q26 R19 T15 U9 V7 W4 X2 Y Z)
    4(S6 P16 D24 F34 G38 H40 I42 K39 L35 M32 N26 O20 Q16 R11 T7 U5 V3 W X)
    6(S3 P3 D9 F8 G12 H10 I12 K9 L9 M6 N6 O3 Q3 R T)
    8(P D F G H I K L)
    10(S)
"""
H11 = """
    2(S36 P107 D173 F233 G283 H325 I353 K370 L376 M371 N357 O335 Q307 R275 T241 U207 V173 W142
      X114 Y88 Z68 [21]50 [22]36 [23]25 [24]17 [25]11 [26]7 [27]4 [28]2 [29] [30])
    4(S37 P89 D157 F199 G253 H277 I309 K313 L323 M308 N300 O271 Q251 R216 T190 U155 V131 W101
      X81 Y59 Z45 [21]30 [22]22 [23]13 [24]9 [25]5 [26]3 [27] [28])
    6(S12 P35 D55 F76 G90 H101 I109 K111 L109 M105 N97 O87 Q77 R65 T53 U43 V33 W24 X18 Y12 Z8
      [21]5 [22]3 [23] [24])
    8(S4 P4 D12 F11 G17 H15 I19 K16 L18 M14 N14 O10 Q10 R6 T6 U3 V3 W X)
    10(P D F G H I K L M N)
    12(S)
"""

# The classic tables to half filling, by l and then N, as in any textbook of atomic spectra.
TEXTBOOK = [
    ["1S", "2S"],
    ["1S", "2P", "1(S D) 3P", "2(P D) 4S"],
    [
        "1S",
        "2D",
        "1(S D G) 3(P F)",
        "2(P D2 F G H) 4(P F)",
        "1(S2 D2 F G2 I) 3(P2 D F2 G H) 5D",
        "2(S P D3 F2 G2 H I) 4(P D F G) 6S",
    ],
    [
        "1S",
        "2F",
        "1(S D G I) 3(P F H)",
        "2(P D2 F2 G2 H2 I K L) 4(S D F G I)",
        "1(S2 D4 F G4 H2 I3 K L2 N) 3(P3 D2 F4 G3 H4 I2 K2 L M) 5(S D F G I)",
        "2(P4 D5 F7 G6 H7 I5 K5 L3 M2 N O) 4(S P2 D3 F4 G4 H3 I3 K2 L M) 6(P F H)",
        "1(S4 P D6 F4 G8 H4 I7 K3 L4 M2 N2 Q) 3(P6 D5 F9 G7 H9 I6 K6 L3 M3 N O) "
        "5(S P D3 F2 G3 H2 I2 K L) 7F",
        "2(S2 P5 D7 F10 G10 H9 I9 K7 L5 M4 N2 O Q) 4(S2 P2 D6 F5 G7 H5 I5 K3 L3 M N) "
        "6(P D F G H I) 8S",
    ],
]


def read_compact(text):
    """{(multiplicity, L): count} from plain compact notation such as "2(P D2 [21]3) 4S"."""
    table = {}
    for multiplicity, group in re.findall(r"(\d+)(\([^)]*\)|[A-Z]|\[\d+\])", text):
        for item in group.strip("()").split():
            letter, number, count = re.fullmatch(r"(?:([A-Z])|\[(\d+)\])(\d*)", item).groups()
            table[int(multiplicity), int(number or LETTERS.index(letter))] = int(count or 1)
    return table


def plain(terms):
    return {(term.multiplicity, term.L): count for term, count in terms.items()}


def digest(lines):
    """Stands for a table that is too long to copy: the start of its sorted lines' SHA-256."""
    return hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()[:16]
