"""The data files of the term tables."""

from collections.abc import Iterator

from ...atoms.configuration import single
from ...formats import latex, records
from .. import addresses
from ..content import Content
from .jj import TWO_J_VALUES
from .pages import subshells_up_to


def downloads(content: Content, max_l: int) -> Iterator[tuple[str, str]]:
    """(address, text) of each file."""
    every_json, every_terms_csv, every_levels_csv = [], [], []
    for _, ell, n in subshells_up_to(max_l):
        configuration, folder = single(ell, n), addresses.subshell(ell, n)
        every_json.append(records.json_object(records.terms_record(configuration)))
        every_terms_csv.append(records.terms_csv(configuration))
        every_levels_csv.append(records.levels_csv(configuration))
        yield f"{folder}terms.json", every_json[-1]
        yield f"{folder}terms.csv", every_terms_csv[-1]
        yield f"{folder}levels.csv", every_levels_csv[-1]
        yield f"{folder}terms.tex", latex.document(latex.snippet(configuration, levels=True))
    yield "/data/terms.json", records.json_list(every_json)
    yield "/data/terms.csv", records.under_one_header(every_terms_csv)
    yield "/data/levels.csv", records.under_one_header(every_levels_csv)

    for two_j in TWO_J_VALUES:
        rows = map(records.to_json, records.j_shell_records(two_j))
        yield f"{addresses.j_shell(two_j)}levels.json", records.json_list(rows)

    ions = (records.ion_json(species, state) for species, state in content.ground_states.items())
    yield "/data/elements.json", records.json_list(ions)
