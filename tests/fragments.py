"""Bits of real input, which the fuzzers glue together at random."""

FRAGMENTS = [
    *"0123456789" * 2,
    *"spdf" * 4,
    *"ghijknozSPDFGNOIVXae",
    *"     ..,;()[]{}<>^_-+*/?'\\$&°²³⁵¹⁰⁺⁻₁₂₃½′\u00a0\u200b\t\u0440\U0001d451\U0001f600",
    *["1s", "2s2", "2p", "2p6", "3d", "3d10", "4f7", "4s", "5g", "12k", "np", "n'p", "(n-1)d"] * 3,
    *["[Ar]", "[he]", "[Xe]", "(3P)", "(2P*<1/2>)", "<3/2>", "( 2)", "(2,i)", "_3P", "^{2}", "3/2"],
    *["<sup>", "</sup>", "<sub>", "<i>", r"\mathrm{", r"\,", r"^\circ", "&nbsp;", "&#178;", "&x;"],
    *["Fe", "Nd", "iron", "Si", "Og", "3+", " IV", "(II)", "constructor", "__proto__"],
    *["3P", "2D", " 5D4", "z ", "2[3/2]", "(1/2,1)", "J=", "<1/2>", "p-", "p+", "px", "t2g", "eg"],
    *[" high spin", " ion", "H2O", "_4", ": ", " -> ", "triplet "],
]
