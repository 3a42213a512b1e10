// Mirrors the wavelengths of sitegen/spectra/radiation.py.

import { AIR, IN_AIR } from "./constants.js";

export const vacuumNm = (wavenumber) => 1e7 / wavenumber;

export function airNm(wavenumber) {
  if (wavenumber < IN_AIR[0] || wavenumber > IN_AIR[1]) return null;
  const [a, b, c, d, e] = AIR;
  const sSquared = (wavenumber / 1e4) ** 2;
  return vacuumNm(wavenumber) / (1 + 1e-8 * (a + b / (c - sSquared) + d / (e - sSquared)));
}
