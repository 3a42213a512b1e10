"""Every known level of one ion: NIST's, and for its ground configuration the model's."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from string import ascii_lowercase
from typing import Literal, NamedTuple

from ..atoms.configuration import Configuration, Subshell, beyond_core
from ..atoms.counting.levels import level_count, two_j_values
from ..atoms.counting.terms import term_table
from ..atoms.elements import Species
from ..atoms.label import Label, LSLabel
from ..atoms.rules.selection import levels_meant
from ..atoms.symbols import Parity, parity_of
from ..spectra.free_ion.levels import IonLevel
from .listed_levels import ListedLevel, ListedTerm, Standing, listed_levels, read_term
from .real_ion import RealIon

# An ion's levels as NIST lists them, one for each J.

# Where the fine structure is not listed, a level has only the energy of its `shell` or term.
KnownStanding = Standing | Literal["shell", "computed"]

_FINE_STRUCTURE = 5.84  # cm⁻¹: α²R. Shell n of a one-electron ion is about Z⁴/n³ times as wide.
_HIGHEST_SHELL_ELL = 4
_HELIUM = Species(2, 0)


class KnownLevel(NamedTuple):
    """`step` is one unit of the energy's last good digit. `offset` is a mark such as +x.

    In the ground configuration a level has a `number`, as in levels.csv, and with a model it has a
    `computed` energy too. It also answers to its `other_labels`.
    """

    term: ListedTerm
    two_j: int
    energy: float
    step: float
    standing: KnownStanding
    offset: str = ""
    number: int | None = None
    computed: float | None = None
    other_labels: tuple[Label, ...] = ()


def one_for_each_j(species: Species, rows: Sequence[ListedLevel]) -> list[KnownLevel]:
    """Rising. A row with neither a J nor a term cannot be asked for, and is left out."""
    has_one_electron = species.Z - species.charge == 1
    levels: list[KnownLevel] = []
    for row in rows:
        if has_one_electron and not row.configuration:
            continue
        term, standing = row.term, "doubted" if row.is_one_of else row.standing
        two_js = row.two_js or (levels_meant(term.label) if term.label else ())
        levels += (KnownLevel(term, j, row.energy, row.step, standing, row.offset) for j in two_js)
    if has_one_electron:
        levels += _rest_of_each_shell(species.Z, rows)
    if species == _HELIUM:
        levels += _rest_of_each_term(levels)
    return sorted(levels, key=lambda level: level.energy)


def _rest_of_each_shell(Z: int, rows: Sequence[ListedLevel]) -> Iterator[KnownLevel]:
    """The list of hydrogen has whole shells, and that of He⁺ only the s levels."""
    listed = {row.configuration for row in rows}
    shells: dict[int, float] = {}
    for row in rows:
        if row.configuration:
            shells.setdefault(row.configuration.subshells[0].n or 0, row.energy)
        elif row.as_listed.isdigit():
            shells[int(row.as_listed)] = row.energy
    for n, energy in shells.items():
        for ell in range(min(n, _HIGHEST_SHELL_ELL + 1)):
            subshell, parity = Subshell(n, ell, 1), parity_of(ell)
            if (configuration := Configuration((subshell,))) not in listed:
                term = ListedTerm(configuration, subshell.name, "", LSLabel(2, ell, parity), parity)
                width = _FINE_STRUCTURE * Z**4 / n**3
                yield from (
                    KnownLevel(term, j, energy, width, "shell") for j in two_j_values(2, ell)
                )


def _rest_of_each_term(levels: list[KnownLevel]) -> list[KnownLevel]:
    """Helium's list has one level of each triplet, which is up to twice as wide as H's shell."""
    listed = {level[:2] for level in levels}
    return [
        level._replace(two_j=two_j, step=2 * _FINE_STRUCTURE / n**3, standing="shell")
        for level in {level.term: level for level in levels}.values()
        if level.term.label and level.term.configuration
        for n in [level.term.configuration.subshells[-1].n or 1]
        for two_j in levels_meant(level.term.label)
        if (level.term, two_j) not in listed
    ]


def prefix_letters(terms: Sequence[ListedTerm], ground: Configuration) -> dict[ListedTerm, str]:
    """Of distinct terms, rising. One that is listed with no prefix answers to the customary one.

    Like terms run a, b, c … in the parity of the ground state, and z, y, x … in the other.
    """
    alike = defaultdict(list)
    for term in terms:
        if isinstance(term.label, LSLabel):
            alike[term.label[:3]].append(term)
    letters: dict[ListedTerm, str] = {}
    for run in alike.values():
        alphabet = ascii_lowercase[:: 1 if run[0].parity == ground.parity else -1]
        taken = {term.prefix for term in run}
        letters |= {
            x: letter for x, letter in zip(run, alphabet, strict=False) if letter not in taken
        }
    return {term: term.prefix or letters.get(term, "") for term in terms}


# The levels of a ground configuration that has a model, each with the best energy known.

# Er³⁺ at 24,500 cm⁻¹ is a third ²G and a quarter each ⁴F and ²H, and most papers call it ²H₉/₂.
# By the ion, 2J and the place within that J.
_CUSTOMARY_TERMS = {("Er IV", 9, 2): (2, 5)}
# A level whose name a lower one has taken also goes by any term with this much weight.
_SECOND_NAME_WEIGHT = 0.25
# A listed energy is a level's own if the model puts the level no further away than this part of it.
_FURTHEST_MATCH = 0.2


def modelled_levels(ion: RealIon, listed: Sequence[KnownLevel]) -> list[KnownLevel]:
    """In the model's order. `listed` are NIST's rows for this configuration.

    What the table of observed levels says of an ion stands. NIST's rows add only estimates, unless
    that table has nothing on the ion.
    """
    model, ground, parity = ion.model, ion.ground, ion.ground.parity
    spare = [x for x in listed if x.standing != "observed" or not (model.observed or model.unused)]
    outer = beyond_core(ground)[1].subshells
    as_listed = ".".join(x.spelling for x in outer if x.particles or x.n == outer[-1].n)
    found, ranks, names = [], Counter[int](), set[str]()
    for number, (level, row) in enumerate(model.paired):
        ours = _labels(level, parity, level.name in names)
        if custom := _CUSTOMARY_TERMS.get((ion.species.spectrum, level.two_j, ranks[level.two_j])):
            ours += [LSLabel(*custom, parity, number=index) for index in (None, 2)]
        ranks[level.two_j] += 1
        names.add(level.name)
        term = ListedTerm(ground, as_listed, "", None, parity)
        known = KnownLevel(term, level.two_j, level.energy, 0, "computed")
        prefix, theirs = "", None
        if row:
            known = known._replace(energy=row.energy, step=row.step, standing="observed")
            prefix, theirs = read_term(row.name, parity)
        elif estimate := _take_estimate(spare, level):
            known, prefix, theirs = estimate, estimate.term.prefix, estimate.term.label
        if isinstance(theirs, LSLabel) and not ion.published:
            ours = [x for x in ours if x[:2] == theirs[:2] and not theirs.number]
        # A lanthanide goes by the names of its model, which are those used for crystals.
        listed_first = [theirs, *ours] if theirs else ours
        first, *others = dict.fromkeys(ours + listed_first if ion.published else listed_first)
        found.append(
            known._replace(
                term=term._replace(prefix=prefix, label=first),
                number=number,
                computed=level.energy,
                other_labels=tuple(others),
            )
        )
    return found


def _labels(level: IonLevel, parity: Parity, is_name_taken: bool) -> list[Label]:
    """Its name, then the same with the index of the repeat that has the most weight."""
    terms = [level.leading_term]
    if is_name_taken:
        terms += (x for x, weight in level.term_weights.items() if weight >= _SECOND_NAME_WEIGHT)
    indexes = {label.term: label.number for label, _ in reversed(level.composition)}
    return [LSLabel(*term, parity, number=x) for term in terms for x in (None, indexes[term])]


def _take_estimate(spare: list[KnownLevel], level: IonLevel) -> KnownLevel | None:
    """The lowest row of its J that has its term, or has no LS term and lies near."""
    for row in spare:
        if isinstance(label := row.term.label, LSLabel):
            is_its_own = label[:2] == level.leading_term
        else:
            is_its_own = abs(row.energy - level.energy) <= _FURTHEST_MATCH * row.energy
        if row.two_j == level.two_j and is_its_own:
            spare.remove(row)
            return row
    return None


class Census(NamedTuple):
    """Of one configuration: its lowest listed level, and how many are observed and allowed."""

    configuration: Configuration
    lowest: KnownLevel
    observed: int
    allowed: int


class KnownIon:
    """`levels` rise. `in_ground` are those of the ground configuration, by their numbers."""

    def __init__(self, species: Species, ground: Configuration, modelled: RealIon | None) -> None:
        ground = modelled.ground if modelled else ground
        self.species, self.ground, self.modelled = species, ground, modelled
        self._rows = listed_levels(species)
        listed = one_for_each_j(species, self._rows)
        own = [level for level in listed if level.term.configuration == ground]
        self.excited = [level for level in listed if level.term.configuration != ground]
        if modelled:
            self.in_ground = modelled_levels(modelled, own)
        else:
            self.in_ground = [level._replace(number=place) for place, level in enumerate(own)]

    @cached_property
    def levels(self) -> list[KnownLevel]:
        return sorted([*self.in_ground, *self.excited], key=lambda level: level.energy)

    @cached_property
    def letters(self) -> dict[ListedTerm, str]:
        """The prefix that each term answers to."""
        return prefix_letters(list(dict.fromkeys(x.term for x in self.levels)), self.ground)

    @property
    def has_induced_lines(self) -> bool:
        """Whether it is an f ion of a charge that crystals and glasses hold."""
        is_f = bool(self.modelled and self.modelled.model.subshell.ell == 3)
        return is_f and 2 <= self.species.charge <= 4

    def excited_configurations(self, most: int) -> list[Census]:
        lowest: dict[Configuration, KnownLevel] = {}
        for level in self.excited:
            if level.term.configuration and len(lowest) < most:
                lowest.setdefault(level.term.configuration, level)
        observed = Counter[Configuration | None]()
        for row in self._rows:
            if row.standing == "observed":
                observed[row.configuration] += 1 if row.is_one_of else len(row.two_js)
        return [
            Census(x, level, observed[x], level_count(term_table(x))) for x, level in lowest.items()
        ]
