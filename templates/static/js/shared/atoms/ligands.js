// Mirrors sitegen/atoms/ligands.py.

import { hasSpinChoice } from "./metal.js";
import * as constants from "./reading/metal_constants.js";

export const LIGANDS = new Map(constants.LIGANDS);
export const COUNTER_IONS = new Map(constants.COUNTER_IONS);

export const isHeavy = (ion) => ion?.Z > constants.LAST_3D;

const allOf = (ligands, ...kinds) => ligands.every((x) => kinds.includes(LIGANDS.get(x).strength));

const anyOf = (ligands, kind) => ligands.some((name) => allOf([name], kind));

export function isSquarePlanar(ion, ligands) {
  if (ion.dCount === 8) return isHeavy(ion) || allOf(ligands, "strong", "amine", "diimine");
  return ion.dCount === 9 && !anyOf(ligands, "halide");
}

export function usualSpin(electrons, geometry, ion, ligands) {
  if (!hasSpinChoice(electrons, geometry)) return null;
  if (geometry === "tetrahedral") return isHeavy(ion) ? null : "high";
  if (isHeavy(ion)) return "low";
  if (!ion || !ligands.length) return null;
  if (allOf(ligands, "strong") || (allOf(ligands, "diimine") && ion.symbol === "Fe")) return "low";
  if (ion.spelling === "Co3+") {
    if (!ligands.includes("F")) return "low";
    return ligands.length === 1 ? "high" : null;
  }
  if (ion.charge === 2 && allOf(ligands, "halide", "weak", "amine")) {
    return ion.symbol === "Fe" && anyOf(ligands, "amine") ? null : "high";
  }
  return ["Mn3+", "Fe3+"].includes(ion.spelling) && allOf(ligands, "halide", "weak")
    ? "high"
    : null;
}
