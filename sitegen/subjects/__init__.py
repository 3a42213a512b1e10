"""The subjects, each in a package of its own. The list below is the site. Internal.

A package's `SUBJECT` names its commands, and the function that offers its pages. No subject imports
from within another: what two of them share lies in `site/`, `ions/` or `notation/`.
"""

from collections.abc import Iterable
from importlib import import_module

from ..notation.sources import BuildError, Report
from ..site.subject import Subject

# In the order of their tabs. A subject stands after those that it needs.
PACKAGES = [
    "sitegen.subjects.terms",
    "sitegen.subjects.energies",
    "sitegen.subjects.ligand_field",
    "sitegen.subjects.levels",
    "sitegen.subjects.lines",
    "sitegen.subjects.judd_ofelt",
]
EVERY_SUBJECT = "all"


def listed() -> dict[str, Subject]:
    """The subjects of the list, by their names."""
    subjects: list[Subject] = [import_module(package).SUBJECT for package in PACKAGES]
    return {subject.name: subject for subject in subjects}


def named_in(text: str) -> list[str]:
    """The names of the subjects in a list that was typed.

    >>> named_in("Terms, ligand_field")
    ['terms', 'ligand-field']
    """
    known, names = [*listed(), EVERY_SUBJECT], []
    for typed in filter(None, map(str.strip, text.split(","))):
        name = "-".join(typed.lower().replace("_", " ").replace("–", " ").split())
        if name not in known:
            raise BuildError(
                f"there is no subject {typed!r}; part them with commas, and choose among "
                f"{', '.join(known[:-1])}, or {EVERY_SUBJECT}"
            )
        names.append(name)
    if not names:
        raise BuildError(f"no subject is named; choose among {', '.join(known)}")
    return names


def chosen(names: Iterable[str], warn: Report) -> list[Subject]:
    """The subjects to build: those named, those that they need, and those that every site has."""
    subjects, wanted = listed(), set(names)
    for subject in reversed(subjects.values()):
        if subject.name in wanted or EVERY_SUBJECT in wanted or subject.is_always_built:
            wanted |= {subject.name, *subject.needs}
    built: dict[str, Subject] = {}
    for name, subject in subjects.items():
        if name not in wanted:
            continue
        if lacking := [needed for needed in subject.needs if needed not in built]:
            warn(f"{name} is left out: it needs {lacking[0]}, which is not listed before it")
        else:
            built[name] = subject
    return list(built.values())
