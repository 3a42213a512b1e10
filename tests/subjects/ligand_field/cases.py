"""What chemists type, and what must come first, for the command and for the page."""

from typing import NamedTuple

TETRAHEDRAL = {"geometry": "Td"}


class Typed(NamedTuple):
    """`answer` is good to half a per cent, and `words` stand beside it."""

    n: int
    subject: str
    options: dict
    answer: dict
    words: str = ""


def fit(n, subject, bands, answer, words="", **options):
    values = dict(zip(("delta", "B", "C"), answer, strict=False))
    return Typed(n, subject, {"bands": bands, **options}, values, words)


# The answers follow from the closed formulas of textbooks, or from Tanabe and Sugano's matrices.
TYPED = [
    fit(8, "Ni2+", "570 360 nm", (11_227, 776), "preferred"),
    fit(8, "Ni2+", "545 345 nm", (11_777, 800)),
    fit(8, "d8", "570 360 nm", (11_227, 776), "assumed"),
    fit(8, "Ni2+", "8500 13800", (8500,)),
    fit(7, "Co2+", "5500 14700", (3154, 716), **TETRAHEDRAL),
    fit(8, "Ni2+", "8500 16500", (4606, 888), **TETRAHEDRAL),
    fit(7, "Co2+", "16000 19400", (8543, 869)),
    fit(8, "Ni2+", "v1=17544 v2=27778", (17_544, 1312), "B is more than the free ion’s"),
    fit(8, "Ni2+", "720 656 395 nm", (8308, 952), "spin-forbidden"),
    fit(3, "Cr3+", "17400", (17_400, 700), "B was held", B="700"),
    fit(3, "Cr3+", "4T2g=17400 4T1g=24390 2Eg=14157", (17_400, 700, 3000), "fix Δ, B and C"),
    fit(6, "Co3+", "21000", (22_860,), "low spin", B="615"),
    fit(6, "d6 low spin", "21000", (22_860,), B="615"),
    fit(6, "Fe2+", "8300 10400", (9350,), "Jahn–Teller"),
    fit(5, "Mn2+", "4T1g=18870 4T2g=23120 4Eg=24960", (8060, 957, 3078), "only poorly"),
    fit(8, "[Ni(en)3]2+", "545 345 nm", (11_777, 800), "group 10"),
    Typed(3, "Cr3+", {"Dq": "1830", "B": "732", "C": "4.25B"}, {"delta": 18_300, "C": 3111}),
    fit(1, "Ti3+", "243kJ/mol", (20_313,)),
    fit(3, "Cr3+", "5750 4070 Å", (17_391, 726)),
    fit(3, "Cr3+", "17400cm–1 24600cm–1", (17_400,)),
    Typed(6, "Fe III", {"delta": "14000", "B": "800"}, {"delta": 14_000}, "Fe(III)"),
    # More of the same kinds
    fit(8, "Ni2+", "v2=570nm v3=360nm", (11_227, 776)),
    fit(8, "Ni2+", "3T1g(P)=360nm 570nm", (11_227, 776)),
    fit(7, "[CoCl4]2-", "5500 14700", (3154, 716), "square planar is not computed"),
    fit(3, "Cr3+", "694 556 405 nm", (17_986, 656)),  # ruby
    fit(3, "Mn4+", "630 455 355 nm", (21_978, 572)),  # in a fluoride
    fit(3, "Mn4+", "658 480 330 nm", (20_833, 997)),  # in an oxide
    fit(3, "Mn4+", "630 455 nm", (21_978,)),
    fit(5, "Mn2+", "18870 23120 24960", (8060, 957, 3078)),
    fit(7, "Co2+", "1250 510 nm", (8226,), "misses the bands", B="971"),  # the free ion's B
    fit(6, "Rh3+", "32700 39100", (34_250,), "low spin"),
    fit(6, "Co3+ high spin", "11400 14500", (12_950,), "Jahn–Teller"),
    fit(9, "Cu2+", "12600 9400", (11_000,), "Jahn–Teller"),
    fit(8, "Ni2+", "720 656 395 nm", (9407, 823), solution="2"),
]

# Published assignments: the ion, its geometry, each band by its upper state, and the authors' Δ.
_FIGGIS = "Figgis and Hitchman, Ligand Field Theory and its Applications (2000)"
PUBLISHED = {
    f"[V(H2O)6]3+, {_FIGGIS}": ("V3+", "Oh", "3T2g=17200 3T1g(P)=25600", 18_600),
    "[V(H2O)6]2+, doi:10.1021/ic50105a057": (
        *("V2+", "Oh", "4T2g=12300 4T1g(F)=18500 4T1g(P)=27900", 12_300),
    ),
    "[Cr(NH3)6]3+, Shriver and Atkins": ("Cr3+", "Oh", "4T2g=21550 4T1g(F)=28500", 21_700),
    "[Cr(ox)3]3-, doi:10.1021/ed056p635": (
        *("Cr3+", "Oh", "2Eg=14300 4T2g=17500 4T1g(F)=23800", 17_500),
    ),
    "KZnClSO4.3H2O, doi:10.1016/j.saa.2004.08.017": (
        *("Cr3+", "Oh", "2Eg=11975 4T2g=17235 4T1g(F)=24385", 17_240),
    ),
    "MgO, Brik, Z. Naturforsch. 60a, 437": (
        *("Cr3+", "Oh", "4T2g=16155 4T1g(F)=22124 4T1g(P)=35336", 16_150),
    ),
    "[Mn(H2O)6]2+, doi:10.1039/j19680002625": (
        *("Mn2+", "Oh", "4T1g(G)=18870 4T2g(G)=23120 4Eg(G)=24960", 7600),
    ),
    "AgCl:Co, doi:10.1103/physrev.130.1749": (
        *("Co2+", "Oh", "4T2g=6150 4A2g=12400 4T1g(P)=16850 2T1g=19000", 6800),
    ),
    f"[Co(H2O)6]2+, {_FIGGIS}": ("Co2+", "Oh", "4T2g=8100 4T1g(P)=19400", 9200),
    "[Co(bipy)3]2+, doi:10.1021/ic50039a034": ("Co2+", "Oh", "4T2g=11300 4T1g(P)=22000", 12_670),
    "AgCl:Ni, doi:10.1103/physrev.130.1749": (
        *("Ni2+", "Oh", "3T2g=6680 3T1g(F)=11250 1Eg=12470 3T1g(P)=20920", 6700),
    ),
    f"[NiF6]4-, {_FIGGIS}": ("Ni2+", "Oh", "3T2g=7400 3T1g(F)=12660 3T1g(P)=23840", 7400),
    "[Ni(H2O)6]2+, doi:10.3891/acta.chem.scand.09-1362 and doi:10.1039/j19710003047": (
        *("Ni2+", "Oh", "3T2g=8500 3T1g(F)=13500 1Eg=15400 3T1g(P)=25300", 8600),
    ),
    "LiGa5O8, doi:10.1016/0022-2313(86)90008-6": (
        *("Ni2+", "Oh", "3T2g=9770 1Eg=12987 3T1g(F)=16050 3T1g(P)=26740", 9770),
    ),
    "Zn2SiO4, Brunold, Güdel and Cavalli, Chem. Phys. Lett. 268, 413": (
        *("Ni2+", "Td", "3T2=4700 3A2=8500 3T1(P)=16500", 4500),
    ),
}
