// Mirrors sitegen/atoms/reading/configurations.py.

import {
  CORE_SUBSHELLS,
  capacity,
  electronCount,
  highestL,
  particles,
  states,
  subshellName,
} from "../configuration.js";
import { MAX_STATE_DIGITS, MAX_SUBSHELLS, MAX_TOTAL_L, TERM_LETTERS } from "../constants.js";
import { countOf, countTerms } from "../counting/terms.js";
import { NAMES } from "../elements.js";
import { labelText } from "../label.js";
import { capitalised, half, SUBSHELL_LETTERS } from "../symbols.js";
import { hasPossibleJ, labelIn, parseTwoJ } from "./labels.js";
import { quote, refusal } from "./messages.js";
import { reading } from "./result.js";
import { Cursor, holesRefusal, requireHalf, takeSubshell } from "./subshells.js";
import { isLower, matchWhole, search } from "./syntax.js";

/** @returns {any} a reading, as in result.js */
export function readConfiguration(plain) {
  const found = new Reader(plain).read();
  const label = (found.kind === "jj" || plain[1] === " ") && labelIn(plain);
  if (label && !label.coupling && hasPossibleJ(label)) throw refusal("only_a_term", plain);
  return found;
}

class Reader extends Cursor {
  core = "";
  typed = [];
  setAside = [];
  openBrackets = 0;
  lowerCaseSeen = false;

  read() {
    while (this.rest) {
      if (this.take("separator") || this.takeBracket() || this.takeCore()) continue;
      const started = this.typed.length || this.core;
      if (!(started && (this.takeTerm() || this.takeAnnotation()))) this.takeSubshell();
    }
    if (this.openBrackets) throw refusal("unpaired_bracket");
    if (this.setAside.length) {
      this.note("parent_set_aside", "", { pieces: quote(this.setAside.join(" ")) });
    }
    const { notes, label, labelNote } = this;
    const found = assemble(this.core, this.typed, this);
    return { ...found, notes, label, labelNote, hasCore: Boolean(this.core) };
  }

  takeBracket() {
    const step = this.take("opening") ? 1 : this.openBrackets && this.take("closing") ? -1 : 0;
    this.openBrackets += step;
    return step;
  }

  takeCore() {
    const match = this.take("core");
    if (!match) return false;
    const name = capitalised(match.groups.name ?? "");
    if (!CORE_SUBSHELLS.has(name)) {
      const cores = [...CORE_SUBSHELLS.keys()].map((core) => `[${core}]`).join(" ");
      throw refusal("unknown_core", match[0], { cores });
    }
    if (this.core) throw refusal("second_core", "", { core: name });
    this.core = name;
    return true;
  }

  takeTerm() {
    if (this.isGraspParent()) return false;
    const piece = labelIn(this.rest) ? this.rest : this.pieceAt("bare_term", this.position);
    const label = labelIn(piece);
    if (!label) return false;
    const capital = matchWhole("capital_subshell", piece)?.groups;
    const asSubshell = capital && Number(capital.n) > TERM_LETTERS.indexOf(capital.letter);
    if (asSubshell && !this.couldHave(label)) return false;
    if (asSubshell && !this.lowerCaseSeen) {
      this.note("may_be_term", piece, { term: labelText(label) });
      return false;
    }
    if (SUBSHELL_LETTERS.includes(piece[0]) && /[ ^\d]/.test(piece[1])) {
      const numbered = this.core || this.typed.some((item) => item.n);
      if (!(numbered && this.hasSpinOf(label))) return false;
      this.note("taken_as_prefix", piece, { letter: piece[0] });
    }

    this.position += piece.length;
    if (this.rest) {
      this.setAside.push(piece);
    } else {
      this.label = label;
      const other = this.text.slice(0, -piece.length) + piece.toLowerCase();
      if (asSubshell) this.labelNote = this.note("taken_as_label", piece, { other });
    }
    return true;
  }

  hasSpinOf(label) {
    return label.coupling || (label.multiplicity + electronCount(this.typed)) % 2 === 1;
  }

  couldHave(label) {
    if (label.coupling || !this.hasSpinOf(label)) return false;
    if (hasPossibleJ(label) || !this.typed.length) return hasPossibleJ(label);
    const terms = countTerms(wholeConfiguration(this.typed));
    return countOf(terms, label) >= Math.max(2, label.twoJs[0] >> 1);
  }

  isGraspParent() {
    return this.lowerCaseSeen && /\d\)$/.test(this.since(0)) && this.peek("grasp_parent");
  }

  takeAnnotation() {
    if (!this.typed.length) return false;
    if (/^\?( |$)/.test(this.rest)) {
      this.position++;
      return this.note("doubt_set_aside");
    }
    let match;
    if (this.isGraspParent()) {
      match = this.take("grasp_parent");
    } else if (this.peek("parent")) {
      match = this.take("parent");
      this.keepStatedJ(match[0]);
    } else if (this.peek("coupling")) {
      match = this.take("coupling");
      const [pieces] = match;
      if (/^\(\d+\)$/.test(pieces)) return this.note("seniority_set_aside", "", { pieces });
    } else if (this.lowerCaseSeen) {
      const spaced = this.setAside.length && /[ .]$/.test(this.since(0));
      match = this.take("grasp_term") ?? (spaced && this.take("lk_letter"));
    }
    if (match) this.setAside.push(match[0]);
    return match;
  }

  keepStatedJ(parent) {
    const [open, last] = [this.typed.filter(particles), this.typed.at(-1)];
    const stated = open.length === 1 && open[0] === last && search("stated_j", parent);
    if (stated) last.totalTwoJ = parseTwoJ(stated.groups.j, parent);
  }

  takeSubshell() {
    const symbol = this.peek("symbol")?.[0];
    if (NAMES.has(symbol) && search("numbered_subshell", this.text)) {
      throw refusal("symbol_among_subshells", symbol);
    }
    const letter = this.peek("subshell")?.groups.letter;
    const afterParent = this.setAside.some((piece) => /^[(_]|[^>]$/.test(piece));
    const item = takeSubshell(this, electronCount(this.typed), afterParent && !this.openBrackets);
    if ("totalTwoJ" in item && item.totalTwoJ !== undefined)
      this.setAside.push(`<${item.totalTwoJ}/2>`);
    if (isLower(letter)) this.lowerCaseSeen = true;
    else if (this.lowerCaseSeen) this.note("taken_as_subshell", item.piece);
    this.typed.push(item);
  }
}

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
  if (subshells.length > MAX_SUBSHELLS) {
    throw refusal("too_many_subshells", "", { limit: MAX_SUBSHELLS });
  }
  const whole = inOrder(
    occupied(subshells).map(({ n, ell, electrons }) => ({ n, ell, electrons })),
  );
  if (states(whole) > 10n ** BigInt(MAX_STATE_DIGITS)) {
    throw refusal("too_many_states", "", { limit: MAX_STATE_DIGITS });
  }
  const L = highestL(whole);
  if (L > MAX_TOTAL_L) {
    throw refusal("total_l_too_high", "", { L, limit: MAX_TOTAL_L });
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
