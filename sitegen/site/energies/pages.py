"""The pages of energies and parentage, and the files beside them."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import groupby

from ...atoms.configuration import Configuration, Subshell, single
from ...formats import energies, latex, parentage, records
from .. import addresses
from ..navigation import ELECTRON_PAIRS, shell_link, subshell_link, tabs
from ..page import Page
from .order import term_order
from .views import energies_view, pair_lines, parentage_view

_PAIRS = {
    addresses.pair_anchor(*pair): Configuration(tuple(Subshell(None, ell, 1) for ell in pair))
    for pair in ELECTRON_PAIRS
}


def with_tab(subshells: Sequence[Subshell], tab: str) -> list[Subshell]:
    return [subshell for subshell in subshells if tab in tabs(subshell.ell, subshell.electrons)]


def energy_pages(subshells: Sequence[Subshell]) -> Iterator[Page]:
    yield Page(
        addresses.ENERGIES,
        "energies_index.html",
        "Term energies and parentage",
        "How to read exact term energies and fractional parentage, and the energies of two "
        "non-equivalent s, p, d or f electrons.",
        partial(_index_view, subshells),
        downloads=_pair_files,
    )
    for subshell in with_tab(subshells, "Energies"):
        yield Page(
            addresses.energies(subshell.ell, subshell.electrons),
            "energies.html",
            f"Term energies of {subshell}",
            f"The exact electrostatic energies of the terms of {subshell.spelling} in Slater’s "
            "integrals, with a term diagram.",
            partial(energies_view, subshell),
            downloads=partial(_energy_files, single(subshell.ell, subshell.electrons)),
        )
    for subshell in with_tab(subshells, "Parentage"):
        yield Page(
            addresses.parentage(subshell.ell, subshell.electrons),
            "parentage.html",
            f"Fractional parentage of {subshell}",
            f"The exact coefficients of fractional parentage of {subshell.spelling}, with Nielson "
            "and Koster’s labels and signs.",
            partial(parentage_view, subshell),
            downloads=partial(_parentage_files, subshell),
        )


def _index_view(subshells: Sequence[Subshell]) -> dict[str, object]:
    def link(subshell: Subshell, tab: str) -> tuple[str, str]:
        _, ell, n = subshell
        return subshell_link(ell, n)._replace(address=tabs(ell, n)[tab])

    grids = {
        tab: [
            (ell, shell_link(ell), [link(subshell, tab) for subshell in shell])
            for ell, shell in groupby(with_tab(subshells, tab), key=lambda subshell: subshell.ell)
        ]
        for tab in ("Energies", "Parentage")
    }
    against_hund = (x for x in with_tab(subshells, "Energies") if term_order(x).below)
    return {
        "grids": grids,
        "against_hund": [link(subshell, "Energies") for subshell in against_hund],
        "pairs": {anchor: pair_lines(pair) for anchor, pair in _PAIRS.items()},
    }


@cache
def _energy_files(configuration: Configuration) -> dict[str, str]:
    return {
        "energies.json": records.json_object(energies.energies_record(configuration)),
        "energies.csv": energies.energies_csv(configuration),
        "energies.tex": latex.document(energies.energies_latex(configuration)),
    }


def _pair_files() -> dict[str, str]:
    pairs = _PAIRS.values()
    return {
        "energies.json": records.json_list(_energy_files(x)["energies.json"] for x in pairs),
        "energies.csv": records.under_one_header([_energy_files(x)["energies.csv"] for x in pairs]),
        "energies.tex": latex.document("\n".join(map(energies.energies_latex, pairs))),
    }


@cache
def _parentage_files(subshell: Subshell) -> dict[str, str]:
    rows = map(records.to_json, parentage.parentage_records(subshell))
    return {
        "parentage.json": records.json_list(rows),
        "parentage.csv": parentage.parentage_csv(subshell),
        "parentage.tex": latex.document(parentage.parentage_latex(subshell)),
    }
