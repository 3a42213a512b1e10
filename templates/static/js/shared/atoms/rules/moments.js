// Mirrors sitegen/atoms/rules/moments.py.

/** The spin-only and the free-ion moment; the second is null where J is not fixed. */
export function moments({ multiplicity, L, twoJ }) {
  const [fourSS, fourJJ] = [multiplicity ** 2 - 1, twoJ * (twoJ + 2)];
  const freeIon = twoJ && Math.abs(3 * fourJJ + fourSS - 4 * L * (L + 1)) / (4 * Math.sqrt(fourJJ));
  return [Math.sqrt(fourSS), freeIon];
}
