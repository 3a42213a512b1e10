// Mirrors `cases_of` in sitegen/ions/complexes.py. The build has worked out what is usual.

export function casesOf(matrices, geometry, ion, spin) {
  const ladders = matrices.ladders[geometry];
  const hasChoice = "low" in ladders;
  return (hasChoice && spin ? [spin] : matrices.spinsToTry[geometry]).map((each) => ({
    spin: each,
    hasChoice,
    ladder: { ...ladders[each], blocks: matrices[geometry] },
    usual: matrices.usual[ion || matrices.commonest[each]][geometry][each],
  }));
}
