"""The home page, the pages of shells and of jj coupling, and the files beside them."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from math import comb

from ...atoms.configuration import Subshell, single
from ...atoms.counting import verification
from ...atoms.counting.jj import j_levels, j_seniorities
from ...atoms.counting.levels import level_count
from ...atoms.counting.terms import term_table
from ...atoms.elements import Species
from ...atoms.symbols import SUBSHELL_LETTERS, half, raised
from ...ions.ground_states import GroundState
from ...notation import latex
from ...notation.html import compact_html
from ...notation.records import json_list, json_object, to_json, under_one_header
from ...notation.text import counted
from ...site import addresses
from ...site.context import Site
from ...site.navigation import j_shell_link, shell_link, subshell_link
from ...site.page import Files, Offer, Page, Tab, Task, for_each
from . import records
from .chart import bar_chart
from .elements import element_pages, exceptions_page, species_by_subshell
from .insets import INSETS, RULE_ELLS
from .scripts import calculator_data, strong_field_file
from .subshell import TWO_J_VALUES, subshell_view


def offer(site: Site) -> Offer:
    """The home page, the term tables, the elements and the calculator."""
    max_l, states = site.max_l, site.ground_states
    pages = [
        Page("/", "home.html", site.title, site.description, partial(home_view, max_l)),
        exceptions_page(states, max_l),
    ]
    without_prose = [
        *(_shell_page(ell, max_l) for ell in range(max_l + 1)),
        *_subshell_pages(site),
        *_jj_pages(max_l),
        *element_pages(states, max_l),
        Page(
            "/calculator/",
            "calculator.html",
            "Calculator",
            "The LS terms and levels of any configuration, atom or ion, and a check of any label.",
        ),
    ]
    return Offer(
        pages=pages + [page._replace(takes_prose=False) for page in without_prose],
        files=[
            Task(partial(_term_files, site.subshells)),
            Task(partial(_ground_state_file, states)),
        ],
        script_data=[Task(strong_field_file)],
        link_data=partial(calculator_data, states, site.subshells, site.subjects),
        checks=_checks(site),
        insets=INSETS,
    )


def _checks(site: Site) -> list[Task]:
    atoms = (state for species, state in site.ground_states.items() if not species.charge)
    return [
        *for_each(verification.verify_subshell, site.subshells),
        *for_each(verification.verify_rules, RULE_ELLS),
        *for_each(verification.verify_j_shell, TWO_J_VALUES),
        *for_each(verification.verify_terms, [state.configuration for state in atoms]),
    ]


def _subshell_pages(site: Site) -> Iterator[Page]:
    examples = species_by_subshell(site.ground_states)
    for subshell in site.subshells:
        _, ell, n = subshell
        table, address = term_table(single(ell, n)), addresses.subshell(ell, n)
        totals = (
            f"{counted(table.term_count, 'LS term')} and {counted(level_count(table), 'level')}"
        )
        yield Page(
            address,
            "subshell.html",
            f"Terms of {subshell}",
            f"The configuration {subshell.spelling} has {totals}. Here they are, with Hund’s "
            "lowest level, Landé factors, seniority and the derivation.",
            partial(subshell_view, subshell, examples.get((ell, n), [])),
            tab=Tab("Terms", address),
            about=subshell,
        )


def _shell_page(ell: int, max_l: int) -> Page:
    letter = SUBSHELL_LETTERS[ell]
    return Page(
        addresses.shell(ell),
        "shell.html",
        f"Terms of the {letter} shell",
        f"The LS terms of 0 to {4 * ell + 2} equivalent {letter} electrons, in one table.",
        partial(shell_view, ell, max_l),
    )


def _jj_pages(max_l: int) -> Iterator[Page]:
    description = "The allowed J of equivalent electrons in jj coupling, with their seniority"
    yield Page("/jj/", "jj_index.html", "jj coupling", f"{description}.", jj_index_view)
    for two_j in TWO_J_VALUES:
        yield Page(
            addresses.j_shell(two_j),
            "jj_shell.html",
            f"Levels of j = {half(two_j)}",
            f"{description}, for j = {half(two_j)}.",
            partial(j_shell_view, two_j, max_l),
        )


# The home page's grid, and the page of one shell.


def home_view(max_l: int) -> dict[str, object]:
    shells = [
        (ell, shell_link(ell), [subshell_link(ell, n) for n in range(4 * ell + 3)])
        for ell in range(max_l + 1)
    ]
    return {"shells": shells}


def shell_view(ell: int, max_l: int) -> dict[str, object]:
    capacity = 4 * ell + 2
    tables = [term_table(single(ell, n)) for n in range(capacity + 1)]
    terms, levels = [table.term_count for table in tables], list(map(level_count, tables))
    rows = [
        {
            "links": [subshell_link(ell, twin) for twin in sorted({n, capacity - n})],
            "compact": compact_html(tables[n]),
            "totals": (terms[n], levels[n], single(ell, n).states),
        }
        for n in range(capacity // 2 + 1)
    ]
    return {
        "ell": ell,
        "letter": SUBSHELL_LETTERS[ell],
        "capacity": capacity,
        "rows": rows,
        "chart": bar_chart([str(n) for n in range(capacity + 1)], terms, levels),
        "shells": [shell_link(other) for other in range(max_l + 1)],
    }


# The data files of the term tables.


def _term_files(subshells: Sequence[Subshell]) -> Files:
    files, every_json, every_terms_csv, every_levels_csv = {}, [], [], []
    for _, ell, n in subshells:
        configuration, folder = single(ell, n), addresses.subshell(ell, n)
        every_json.append(json_object(records.terms_record(configuration)))
        every_terms_csv.append(records.terms_csv(configuration))
        every_levels_csv.append(records.levels_csv(configuration))
        files[f"{folder}terms.json"] = every_json[-1]
        files[f"{folder}terms.csv"] = every_terms_csv[-1]
        files[f"{folder}levels.csv"] = every_levels_csv[-1]
        files[f"{folder}terms.tex"] = latex.document(latex.snippet(configuration, levels=True))
    files["/data/terms.json"] = json_list(every_json)
    files["/data/terms.csv"] = under_one_header(every_terms_csv)
    files["/data/levels.csv"] = under_one_header(every_levels_csv)
    for two_j in TWO_J_VALUES:
        rows = map(to_json, records.j_shell_records(two_j))
        files[f"{addresses.j_shell(two_j)}levels.json"] = json_list(rows)
    return files


def _ground_state_file(states: Mapping[Species, GroundState]) -> Files:
    ions = (records.ion_json(species, state) for species, state in states.items())
    return {"/data/elements.json": json_list(ions)}


# The pages on jj coupling.


def jj_index_view() -> dict[str, object]:
    shells = [
        (
            j_shell_link(two_j),
            [
                (_names(two_j, n), [(half(total), k) for total, k in j_levels(two_j, n).items()])
                for n in range(1, (two_j + 1) // 2 + 1)
            ],
        )
        for two_j in TWO_J_VALUES
    ]
    return {"shells": shells}


def j_shell_view(two_j: int, max_l: int) -> dict[str, object]:
    groups = []
    for n in range((two_j + 1) // 2 + 1):
        by_seniority: dict[int, list[tuple[str, int]]] = {}
        for total, v, count in j_seniorities(two_j, n):
            by_seniority.setdefault(v, []).append((half(total), count))
        groups.append(
            {
                "names": _names(two_j, n),
                "seniorities": sorted(by_seniority.items()),
                "levels": sum(j_levels(two_j, n).values()),
                "states": comb(two_j + 1, n),
            }
        )
    return {
        "j": half(two_j),
        "capacity": two_j + 1,
        "groups": groups,
        "others": [j_shell_link(other) for other in TWO_J_VALUES],
        "shells": [shell_link(ell) for ell in (two_j // 2, two_j // 2 + 1) if ell <= max_l],
    }


def _names(two_j: int, n: int) -> list[str]:
    """j^n and its hole twin."""
    return [f"({half(two_j)}){raised(twin)}" for twin in sorted({n, two_j + 1 - n})]
