"""The terms of d electrons in a strong cubic field, and of a complex that may have either spin."""

from collections import Counter
from math import comb

from ...atoms.metal import Metal
from ...atoms.reading.metal import say
from ...atoms.reading.result import Reading
from ...atoms.strong_field import Spin, StrongField, every_filling, filled
from ...atoms.symbols import raised
from ...atoms.symmetry.cubic_terms import cubic_terms, field_group, of_highest_spin
from ...notation.columns import field, heading
from ...notation.cubic import by_spin, lowest_names, moment_of, stabilisation_text
from ...notation.records import SCHEMA, Record, under_one_header
from ...notation.text import counted
from .point_groups import split_csv, split_fields, split_latex


def fillings_of(reading: Reading) -> dict[Spin | None, StrongField]:
    assert isinstance(reading.subject, StrongField)
    return reading.metal.fillings if reading.metal else {None: reading.subject}


def cubic_states(filling: StrongField) -> int:
    return comb(6, filling.t2) * comb(4, filling.e)


def is_ground(filling: StrongField) -> bool:
    n = filling.t2 + filling.e
    return any(filling == filled(n, high, filling.geometry) for high in (True, False))


def cubic_text(reading: Reading) -> str:
    fillings, metal = fillings_of(reading), reading.metal
    first = next(iter(fillings.values()))
    subject = (
        f"{' or '.join(map(str, fillings.values()))}, {first.geometry} ({field_group(first).name})"
    )
    if metal and metal.species:
        spins = " or ".join(filter(None, fillings))
        subject = (
            f"{metal.species}, d{raised(metal.electrons)}{spins and f', {spins} spin'}: {subject}"
        )
    lines = heading(subject, [*reading.notes, *[say("either_spin")] * (len(fillings) > 1)])
    for spin, filling in fillings.items():
        split = cubic_terms(filling)
        totals = (
            f"{counted(sum(split.values()), 'term')}, {counted(cubic_states(filling), 'state')}"
        )
        lines += field("If", [f"{spin} spin, {filling}:"] * (len(fillings) > 1))
        lines += field("Ground" if is_ground(filling) else "Lowest", [lowest_names(filling)])
        lines += field("Moment", [f"{moment_of(filling):.2f} μB spin-only"])
        lines += field("CFSE", [f"{stabilisation_text(filling)}, with no pairing energy"])
        lines += field("Terms", by_spin(split)) + field("Total", [totals])
    return "\n".join(lines)


def cubic_record(reading: Reading) -> Record:
    """Where the spin is open, the fields are those of the whole d^N, which hold for both."""
    fillings, metal = fillings_of(reading), reading.metal
    first = next(iter(fillings.values()))
    n, is_settled = first.t2 + first.e, len(fillings) == 1
    parts = [first] if is_settled else every_filling(n, first.geometry)
    split: Counter[tuple[int, str]] = Counter()
    for filling in parts:
        split.update(cubic_terms(filling))
    record: Record = {
        "schema": SCHEMA,
        "configuration": first.spelling if is_settled else f"d{n}",
        "states": sum(map(cubic_states, parts)),
        "term_count": split.total(),
        **split_fields(dict(split if is_settled else sorted(split.items())), field_group(first)),
        **(_ground_fields(first) if is_settled else dict.fromkeys(_ground_fields(first))),
    }
    if metal:
        record["spin_states"] = [
            {"spin": spin, "configuration": filling.spelling, **_ground_fields(filling)}
            for spin, filling in fillings.items()
        ]
    if metal and metal.is_formula:
        record["complex"] = _complex_record(metal)
    return record


def cubic_csv(reading: Reading) -> str:
    fillings = fillings_of(reading).values()
    return under_one_header(
        [split_csv(x.spelling, cubic_terms(x), field_group(x)) for x in fillings]
    )


def cubic_latex(reading: Reading) -> str:
    return " or ".join(split_latex(cubic_terms(x)) for x in fillings_of(reading).values())


def _ground_fields(filling: StrongField) -> Record:
    (multiplicity, irrep), *others = of_highest_spin(filling)
    return {
        "ground": None if others else {"multiplicity": multiplicity, "irrep": irrep},
        "spin_only": moment_of(filling),
        "cfse": float(filling.stabilisation),
    }


def _complex_record(metal: Metal) -> Record:
    assert metal.species
    ion = metal.species.spelling
    return {"ion": ion, "d": metal.electrons, "geometry": metal.geometry, "spin": metal.spin}
