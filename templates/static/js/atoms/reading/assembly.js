// Mirrors sitegen/atoms/reading/assembly.py.

import {
  CORE_SUBSHELLS,
  capacity,
  highestL,
  particles,
  states,
  subshellName,
} from "../configuration.js";
import { LIMITS } from "../constants.js";
import { half } from "../symbols.js";
import { quote, refusal } from "./messages.js";
import { reading } from "./result.js";
import { holesRefusal, requireHalf } from "./subshells.js";

export function assemble(core, given, cursor) {
  const unclear = given.find((item) => item.unclearDigits);
  if (unclear && given.some((item) => item.n)) throw refusal("digits_unclear", unclear.piece);
  let typed = withHalves(given, cursor);
  const inCore = (CORE_SUBSHELLS.get(core) ?? []).map((s) => ({ ...s, name: subshellName(s) }));
  refuseRepeats(core, inCore, typed);
  if (typed.some((item) => item.orbital)) {
    cursor.note("orbitals_merged");
    typed = merged(typed, false);
  }
  typed = [...inCore, ...typed];
  const whole = wholeConfiguration(merged(typed, true));
  const groups = occupied(typed);
  if (!groups.some((group) => group.twoJ))
    return reading("configuration", whole, { whole, groups });
  const plain = groups.map(({ n, ell, electrons, twoJ }) => ({ n, ell, electrons, twoJ }));
  return reading("jj", inOrder(plain), { whole, groups });
}

export function wholeConfiguration(subshells) {
  if (!subshells.length) throw refusal("empty");
  if (subshells.length > LIMITS.MAX_SUBSHELLS) {
    throw refusal("too_many_subshells", "", { limit: LIMITS.MAX_SUBSHELLS });
  }
  const whole = inOrder(
    occupied(subshells).map(({ n, ell, electrons }) => ({ n, ell, electrons })),
  );
  if (states(whole) > 10n ** BigInt(LIMITS.MAX_STATE_DIGITS)) {
    throw refusal("too_many_states", "", { limit: LIMITS.MAX_STATE_DIGITS });
  }
  const L = highestL(whole);
  if (L > LIMITS.MAX_TOTAL_L) {
    throw refusal("total_l_too_high", "", { L, limit: LIMITS.MAX_TOTAL_L });
  }
  return whole;
}

function occupied(items) {
  const kept = items.filter((item) => item.electrons);
  return kept.length ? kept : items.slice(0, 1);
}

function inOrder(items) {
  const order = (a, b) => a.n - b.n || a.ell - b.ell || (a.twoJ ?? 0) - (b.twoJ ?? 0);
  return [...items.filter((item) => item.n).sort(order), ...items.filter((item) => !item.n)];
}

function withHalves(typed, cursor) {
  const halves = typed.filter((item) => item.twoJ !== undefined);
  if (halves.length && halves.every((item) => item.mayBeHoles)) {
    throw holesRefusal(halves[0].piece, halves[0], true);
  }
  const grasp = halves.some((item) => item.graspStyle);
  return typed.flatMap((given) => {
    const item = { ...given };
    const [name, ell] = [subshellName(item), item.ell];
    if (item.twoJ === undefined && ell && !item.orbital) {
      const twin = halves.find((other) => other.name && other.name === item.name)?.twoJ;
      if (twin || grasp) {
        item.twoJ = twin ? 4 * ell - twin : 2 * ell + 1;
        cursor.note("other_half", "", { name, j: half(item.twoJ) });
      } else if (halves.length && particles(item)) {
        cursor.note("either_half", "", { name });
      } else if (item.graspStyle && item.electrons <= 2 * ell + 2) {
        cursor.note("whole_subshell", item.piece, { other: `${name}+${item.electrons}` });
      }
    }
    if (item.twoJ === undefined) return [item];
    if (item.electrons === 4 * ell + 1 && ell && Math.abs(item.twoJ - 2 * ell) === 1) {
      const part = (twoJ) => ({ ...item, twoJ, electrons: twoJ + Number(twoJ !== item.twoJ) });
      return [part(2 * ell - 1), part(2 * ell + 1)];
    }
    requireHalf(item);
    return [item];
  });
}

function refuseRepeats(core, inCore, typed) {
  for (const [place, item] of typed.entries()) {
    const { name } = item;
    if (inCore.some((s) => s.name === name)) throw refusal("in_core", "", { name, core });
    for (const earlier of typed.slice(0, place).filter((other) => name && other.name === name)) {
      const [first, second] = [earlier, item].map((each) => each.orbital ?? each.twoJ);
      if (!first && !second) {
        const electrons = earlier.electrons + item.electrons;
        const key = electrons <= capacity(item) ? "repeated" : "repeated_overfull";
        throw refusal(key, "", { name: quote(name), electrons, capacity: capacity(item) });
      }
      if (first === second || typeof first !== typeof second) {
        throw refusal("named_twice", item.piece);
      }
    }
  }
}

function merged(typed, halvesToo) {
  const found = new Map();
  for (const [place, item] of typed.entries()) {
    const key = `${item.name || place} ${halvesToo || item.twoJ}`;
    found.set(key, { ...item, electrons: item.electrons + (found.get(key)?.electrons ?? 0) });
  }
  return [...found.values()];
}
