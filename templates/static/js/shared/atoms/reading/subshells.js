// Mirrors sitegen/atoms/reading/subshells.py.

import { capacity, subshellName } from "../configuration.js";
import { MAX_N, VOWEL_SOUNDS } from "../constants.js";
import { half, SUBSHELL_LETTERS } from "../symbols.js";
import { quote, refusal, say } from "./messages.js";
import { flattened } from "./spelling.js";
import { isLower, matchAt, matchWhole } from "./syntax.js";

export class Cursor {
  position = 0;
  notes = [];

  constructor(text) {
    this.text = text;
  }

  get rest() {
    return this.text.slice(this.position);
  }

  peek(name, position = this.position) {
    return matchAt(name, this.text, position);
  }

  take(name) {
    const match = this.peek(name);
    if (match) this.position += match[0].length;
    return match;
  }

  since(start) {
    return this.text.slice(start, this.position);
  }

  pieceAt(name, start) {
    return this.peek(name, start)?.[0] ?? this.since(start);
  }

  note(key, piece = "", values = {}) {
    const note = say(key, { piece: quote(piece), ...values });
    if (!this.notes.map(String).includes(`${note}`)) this.notes.push(note);
    return note;
  }
}

// A typed subshell is a
// subshell with the fields of Python's Typed.

export function takeSubshell(cursor, electronsBefore, afterParent) {
  const start = cursor.position;
  const match = cursor.take("subshell");
  if (!match) throw unreadable(cursor);
  const empty = emptySubshell(cursor, match);
  const letter = SUBSHELL_LETTERS[empty.ell];
  const prefix = `${empty.n ?? match.groups.textbook ?? ""}`.toLowerCase().replaceAll(" ", "");
  const typed = { ...empty, name: prefix && prefix + letter };
  const orbital = "pd".includes(letter) && cursor.take(`${letter}_orbital`);
  if (orbital) {
    Object.assign(typed, { name: prefix + letter, orbital: orbital[0].replace(/[_^{}]/g, "") });
  } else {
    refuseJoinedLetters(cursor, match);
  }

  const lone = afterParent && cursor.take("electron_j");
  const hole = !lone && cursor.take("hole");
  if (hole) {
    const holes = { ...empty, electrons: Number(hole.groups.holes) };
    throw holesRefusal(cursor.since(start), holes, false);
  }
  const filling = lone
    ? { electrons: 1, totalTwoJ: Number(lone.groups.j) }
    : (!orbital && takeJ(cursor, empty)) || takeOccupancy(cursor, empty, start, electronsBefore);

  const piece = cursor.since(start);
  if (filling.electrons > capacity(empty)) throw about(empty, "overfull", flattened(piece));
  if (orbital && filling.electrons > 2) throw refusal("orbital_overfull", piece);
  const unclearDigits = !prefix && /\d$/.test(piece) && cursor.peek("letter");
  return { ...typed, ...filling, piece, unclearDigits };
}

export function holesRefusal(piece, holes, mayBeJJ) {
  const { ell, electrons } = holes;
  if (electrons > capacity(holes)) return about(holes, "overfull", piece);
  const other = subshellName(holes) + (capacity(holes) - electrons);
  const another = `${subshellName(holes)}${electrons}<${2 * ell - 1}/2>`;
  const key = mayBeJJ && electrons > 0 && electrons <= 2 * ell ? "hole" : "only_hole";
  return refusal(key, piece, { other, another });
}

export function requireHalf(typed) {
  const { ell, electrons, twoJ, piece } = typed;
  const values = [2 * ell - 1, 2 * ell + 1].filter((value) => value > 0);
  if (!values.includes(twoJ)) {
    throw about(typed, "no_such_half", piece, { values: values.map(half).join(" or ") });
  }
  if (electrons > twoJ + 1) {
    throw refusal("half_overfull", piece, { j: half(twoJ), capacity: twoJ + 1 });
  }
}

function emptySubshell(cursor, match) {
  const letter = match.groups.letter.toLowerCase();
  if (letter === "j") throw refusal("no_j", cursor.pieceAt("word", match.index));
  const ell = SUBSHELL_LETTERS.indexOf(letter);
  if (ell < 0) throw refusal("unknown_letter", cursor.pieceAt("letters", match.index));
  const n = match.groups.n ? Number(match.groups.n) : null;
  if (n > MAX_N) throw refusal("n_too_high", match[0], { limit: MAX_N });
  if (n !== null && n <= ell) throw refusal("n_too_low", match[0], { letter, n: ell + 1 });
  return { n, ell };
}

function refuseJoinedLetters(cursor, { groups, index }) {
  const following = cursor.peek("letter");
  if (!following) return;
  const isCommon = (letter) => matchWhole("common_letters", letter.toLowerCase());
  const nextIsPlain = cursor.peek("textbook_n") || (!groups.n && isCommon(following[0]));
  if (isCommon(groups.letter) && nextIsPlain) return;
  throw refusal("letters_joined", cursor.pieceAt("letters", index));
}

function takeJ(cursor, { ell }) {
  const lower = 2 * ell - 1;
  const sign = cursor.take("j_sign");
  const match = sign ?? cursor.take("j_value");
  if (!match) return null;
  const { digits, j, raised } = match.groups;
  let count = raised ?? match.groups.count;
  let twoJ = Number(j);
  if (sign) {
    twoJ = match[0].includes("-") ? lower : lower + 2;
  } else if (digits) {
    const ending = [lower + 2, lower].map(String).find((end) => digits.endsWith(end)) ?? digits;
    [twoJ, count] = [Number(ending), digits.slice(0, -ending.length)];
  }
  const mayBeHoles = match[0][0] === "-" && Boolean(count);
  const after = count ? {} : (cursor.take("j_count")?.groups ?? {});
  const electrons = Number(count || after.raised || after.caret || after.counted || 1);
  return { electrons, twoJ, mayBeHoles, graspStyle: after.counted && match[0].includes("-") };
}

function takeOccupancy(cursor, subshell, start, electronsBefore) {
  if (cursor.take("fraction")) throw refusal("fractional", cursor.since(start));
  const term = cursor.peek("multiplicity")?.groups;
  if (term && (Number(term.value) + electronsBefore) % 2 === 0) return { electrons: 1 };
  const enclosed = cursor.take("enclosed")?.groups;
  if (enclosed) {
    return { electrons: Number(enclosed.raised ?? enclosed.counted), graspStyle: enclosed.gap };
  }
  const spaced = cursor.take("spaced")?.groups;
  if (spaced) {
    cursor.note("spaced_number");
    return { electrons: Number(spaced.count) };
  }

  const match = cursor.take("digits");
  let { digits } = match.groups;
  if (digits && subshell.n && cursor.peek("letter") && !cursor.peek("textbook_n")) {
    const width = widthOfNextNumber(cursor, match, subshell, start, electronsBefore);
    cursor.position -= width;
    digits = digits.slice(0, digits.length - width);
  } else if (!digits && cursor.rest.startsWith("-")) {
    cursor.note("hyphen", "", { name: subshellName(subshell) });
  }
  return { electrons: Number(digits || 1) };
}

function widthOfNextNumber(cursor, { groups, index }, subshell, start, electronsBefore) {
  const { digits, caret } = groups;
  const nextEll = SUBSHELL_LETTERS.indexOf(cursor.rest[0].toLowerCase());
  const piece = cursor.text.slice(start, cursor.position + 1);
  const termFollows = !isLower(cursor.rest[0]) && isLower(piece.slice(0, -1));
  const longest = Math.min(3, digits.length - (caret ? 1 : 0));
  for (let width = 1; width <= longest; width++) {
    const [occupancy, n] = [digits.slice(0, -width), digits.slice(-width)];
    const electrons = Number(occupancy || 1);
    if (n[0] === "0" || electrons > capacity(subshell)) continue;
    if (termFollows && (electronsBefore + electrons + Number(n)) % 2) return width;
    if (Number(n) <= nextEll) continue;
    if (width > 1 && !occupancy && Number(digits.at(-1)) > Math.max(nextEll, 0)) {
      throw about(subshell, "overfull_joined", piece, { n });
    }
    if (width > 1) {
      cursor.note("wide_n", piece, { n });
    } else if (occupancy === "1" && !caret) {
      const other = `${cursor.text.slice(0, index)} ${cursor.text.slice(index)}`;
      cursor.note("narrow_n", piece, { n: digits, other });
    }
    return width;
  }
  return caret && Number(digits) <= capacity(subshell) ? 0 : Math.min(1, longest);
}

function about(subshell, key, piece, values = {}) {
  const letter = SUBSHELL_LETTERS[subshell.ell];
  const a = VOWEL_SOUNDS.includes(letter) ? "an" : "a";
  return refusal(key, piece, { a, letter, capacity: capacity(subshell), ...values });
}

function unreadable(cursor) {
  const number = cursor.peek("number");
  if (number) return refusal("stray_number", number[0]);
  const piece = cursor.pieceAt("word", cursor.position);
  const foreign = piece.match(/[^!-~]/u)?.[0];
  if (!foreign) return refusal("unreadable", piece);
  const code = foreign.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
  return refusal("foreign_character", foreign, { code });
}
