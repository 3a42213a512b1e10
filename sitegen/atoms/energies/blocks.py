"""The electrostatic energies of a configuration, a block for each S and L."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from ..configuration import Configuration, Subshell
from ..counting.labels import HIGHEST_LABELLED_ELL, term_labels
from ..counting.terms import term_table
from .electrostatic import Matrix, matrices
from .sum_rule import Integral, mean_energies


@dataclass(frozen=True)
class Block:
    """The `count` terms with one multiplicity and L. Coefficients are by the integral's name.

    `mean` is their mean energy, and so the energy of a term that occurs once. `labels` and `matrix`
    are there for one open subshell with l ≤ 3; F0 adds the same to each term and has no matrix.
    """

    multiplicity: int
    L: int
    count: int
    mean: Mapping[str, Fraction]
    labels: tuple[str, ...] | None = None
    matrix: Mapping[str, Matrix] | None = None


def energy_blocks(configuration: Configuration) -> list[Block]:
    subshells = configuration.open_subshells
    means, names = mean_energies(subshells), _names(subshells)

    def name(integral: Integral) -> str:
        kind, k, first, second = integral
        return f"{kind}{k}" + (f"({names[first]},{names[second]})" if len(names) > 1 else "")

    blocks = []
    for m, L, count in term_table(configuration).entries():
        mean = {name(integral): value for integral, value in means[m, L].items()}
        if len(subshells) == 1 and subshells[0].ell <= HIGHEST_LABELLED_ELL:
            _, ell, n = subshells[0]
            labels = tuple(x.name for x in term_labels(subshells[0]) if x.term == (m, L))
            matrix = {f"F{k}": x for k, x in matrices(ell, n)[m, L].items() if mean}
            blocks.append(Block(m, L, count, mean, labels, matrix))
        else:
            blocks.append(Block(m, L, count, mean))
    return blocks


def _names(subshells: tuple[Subshell, ...]) -> list[str]:
    """Primes tell apart subshells of one l that have no n."""
    seen: Counter[str] = Counter()
    names = []
    for subshell in subshells:
        names.append(subshell.name + "'" * seen[subshell.name])
        seen[subshell.name] += 1
    return names
