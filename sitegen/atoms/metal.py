"""A transition metal among ligands, as far as it was described."""

from typing import NamedTuple

from .elements import Species
from .strong_field import Geometry, Spin, StrongField, filled, has_spin_choice


class Metal(NamedTuple):
    """`spin` is None where there is no choice, or where nothing settles it.

    `geometry_is_stated` is false where the octahedron was only assumed.
    """

    electrons: int
    geometry: Geometry = "octahedral"
    spin: Spin | None = None
    species: Species | None = None
    geometry_is_stated: bool = False
    is_formula: bool = False

    @property
    def fillings(self) -> dict[Spin | None, StrongField]:
        """The configuration of each spin that it may have.

        >>> [filling.spelling for filling in Metal(6).fillings.values()]
        ['t2g4 eg2', 't2g6']
        """
        if not has_spin_choice(self.electrons, self.geometry):
            return {None: filled(self.electrons, True, self.geometry)}
        spins: list[Spin] = [self.spin] if self.spin else ["high", "low"]
        return {spin: filled(self.electrons, spin == "high", self.geometry) for spin in spins}
