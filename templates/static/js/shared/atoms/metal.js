// Mirrors sitegen/atoms/metal.py and strong_field.py. A filling is { t2, e, geometry }.

export function filled(electrons, isHigh, geometry) {
  const [lower, upper] = geometry === "octahedral" ? ["ttt", "ee"] : ["ee", "ttt"];
  const order = isHigh ? lower + upper + lower + upper : lower + lower + upper + upper;
  const t2 = order.slice(0, electrons).replaceAll("e", "").length;
  return { t2, e: electrons - t2, geometry };
}

export const hasSpinChoice = (electrons, geometry) =>
  filled(electrons, true, geometry).t2 !== filled(electrons, false, geometry).t2;

/** [spin, filling] for each spin that the metal may have. */
export function fillingsOf({ electrons, geometry, spin }) {
  if (!hasSpinChoice(electrons, geometry)) return [[null, filled(electrons, true, geometry)]];
  return (spin ? [spin] : ["high", "low"]).map((x) => [
    x,
    filled(electrons, x === "high", geometry),
  ]);
}
