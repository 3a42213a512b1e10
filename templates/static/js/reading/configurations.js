// Mirrors sitegen/atoms/reading/configurations.py, which gives the reasons.

import { capacity, electronCount, highestL, states, subshellName } from "../configuration.js";
import { CORES, ELEMENTS, LIMITS, TERM_LETTERS, VOWEL_SOUNDS } from "../constants.js";
import { twoJValues } from "../counting/levels.js";
import { capitalised, SUBSHELL_LETTERS } from "../symbols.js";
import { everywhere, matchAt, matchWhole, quote, refusal, say } from "./messages.js";
import { normalise } from "./spelling.js";

const cores = new Map(CORES);
const elements = new Map(ELEMENTS);

/** { configuration, notes } */
export const parse = (text) => new Reader(normalise(text)).read();

class Reader {
  position = 0;
  core = "";
  subshells = [];
  named = new Map();
  setAside = [];
  notes = [];
  lowerCaseSeen = false;
  unclearDigits = "";

  constructor(text) {
    this.text = text;
  }

  read() {
    while (this.position < this.text.length) {
      if (this.take("separator") || this.takeCore() || this.takeAnnotation()) continue;
      this.refuseLookAlikes();
      this.takeSubshell();
    }
    if (this.setAside.length) {
      this.notes.push(say("parent_set_aside", { pieces: quote(this.setAside.join(" ")) }));
    }
    return { configuration: this.assemble(), notes: this.notes };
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

  takeCore() {
    const match = this.take("core");
    if (!match) return false;
    const name = capitalised(match.groups.name ?? "");
    if (!cores.has(name)) {
      const known = CORES.map(([core]) => `[${core}]`).join(" ");
      throw refusal("unknown_core", match[0], { cores: known });
    }
    if (this.core) throw refusal("second_core", "", { core: name });
    this.core = name;
    return true;
  }

  takeAnnotation() {
    if (!this.subshells.length) return false;
    if (this.text.slice(this.position) === "?") {
      this.position++;
      this.notes.push(say("doubt_set_aside"));
      return true;
    }
    let match = this.take("parent");
    if (!match && this.lowerCaseSeen) {
      match = this.take("grasp_term") ?? (this.setAside.length ? this.take("lk_letter") : null);
    }
    if (match) this.setAside.push(match[0]);
    return Boolean(match);
  }

  refuseLookAlikes() {
    const symbol = this.peek("symbol")?.[0];
    if (elements.has(symbol) && everywhere("numbered_subshell").test(this.text)) {
      throw refusal("symbol_among_subshells", symbol);
    }
    const marked = this.peek("marked_term");
    const plain = this.peek("plain_term");
    if (marked) {
      if (this.lowerCaseSeen || marked[0].startsWith("^")) {
        throw refusal("term_among_subshells", marked[0]);
      }
    } else if (this.lowerCaseSeen && plain && this.couldBe(plain.groups)) {
      throw refusal("term_among_subshells", plain[0]);
    }
  }

  couldBe({ multiplicity, letter, j }) {
    const term = { multiplicity: Number(multiplicity), L: TERM_LETTERS.indexOf(letter) };
    if (term.L < 0 || !term.multiplicity) return false;
    if ((term.multiplicity + electronCount(this.subshells)) % 2 === 0) return false;
    return !j || twoJValues(term).includes(2 * Number(j));
  }

  takeSubshell() {
    const start = this.position;
    const match = this.take("subshell");
    if (!match) throw this.unreadable();
    const { groups } = match;
    const letter = groups.letter.toLowerCase();
    if (letter === "j") throw refusal("no_j", this.pieceAt("word", start));
    const ell = SUBSHELL_LETTERS.indexOf(letter);
    if (ell < 0) throw refusal("unknown_letter", this.pieceAt("letters", start));
    this.refuseJoinedLetters(match);
    const n = groups.n ? Number(groups.n) : null;
    if (n !== null && n > LIMITS.MAX_N) {
      throw refusal("n_too_high", match[0], { limit: LIMITS.MAX_N });
    }
    if (n !== null && n <= ell) throw refusal("n_too_low", match[0], { letter, n: ell + 1 });

    const electrons = this.takeOccupancy({ n, ell }, start);
    if (electrons > capacity({ ell })) throw overfull("overfull", match[0] + electrons, { ell });
    if (n === null && !groups.textbook && /\d$/.test(this.since(start)) && this.peek("letter")) {
      this.unclearDigits = this.pieceAt("word", start);
    }
    this.lowerCaseSeen ||= letter === groups.letter;
    const prefix = n ? `${n}` : (groups.textbook ?? "").toLowerCase().replaceAll(" ", "");
    this.add(prefix && prefix + letter, { n, ell, electrons: Number(electrons) });
  }

  refuseJoinedLetters({ groups, index }) {
    const following = this.peek("letter");
    if (!following) return;
    const isCommon = (letter) => matchWhole("common_letters", letter.toLowerCase());
    const nextIsPlain = this.peek("textbook_n") || (!groups.n && isCommon(following[0]));
    if (isCommon(groups.letter) && nextIsPlain) return;
    throw refusal("letters_joined", this.pieceAt("letters", index));
  }

  /** A BigInt, so that an absurd occupancy is quoted exactly. */
  takeOccupancy(subshell, start) {
    const electronJ = this.setAside.length && this.take("electron_j");
    if (electronJ) {
      this.setAside.push(electronJ[0]);
      return 1n;
    }
    const hole = this.take("hole");
    if (hole) {
      const left = capacity(subshell) - Number(hole.groups.holes);
      if (left < 0) throw overfull("overfull", this.since(start), subshell);
      throw refusal("hole", this.since(start), { suggestion: subshellName(subshell) + left });
    }
    if (this.take("jj")) throw refusal("jj_subshell", this.since(start));
    if (this.take("fraction")) throw refusal("fractional", this.since(start));
    const enclosed = this.take("enclosed")?.groups;
    if (enclosed) {
      if (enclosed.gap && subshell.ell) {
        this.notes.push(say("whole_subshell", { piece: quote(this.since(start)) }));
      }
      return BigInt(enclosed.raised ?? enclosed.counted);
    }

    let { caret, digits } = this.take("digits").groups;
    if (digits && subshell.n && this.peek("letter") && !this.peek("textbook_n")) {
      const width = this.widthOfNextN(digits, subshell, Boolean(caret), start);
      this.position -= width;
      digits = digits.slice(0, digits.length - width);
    }
    return BigInt(digits || 1);
  }

  widthOfNextN(digits, subshell, caret, start) {
    const nextEll = SUBSHELL_LETTERS.indexOf(this.text[this.position].toLowerCase());
    const piece = this.text.slice(start, this.position + 1);
    const longest = Math.min(3, digits.length - Number(caret));
    for (let width = 1; width <= longest; width++) {
      const occupancy = digits.slice(0, -width);
      const n = digits.slice(-width);
      if (n[0] === "0" || Number(n) <= nextEll || Number(occupancy || 1) > capacity(subshell)) {
        continue;
      }
      if (width > 1 && !occupancy && Number(digits.at(-1)) > Math.max(nextEll, 0)) {
        throw overfull("overfull_joined", piece, subshell, n);
      }
      if (width > 1) this.notes.push(say("wide_n", { piece: quote(piece), n }));
      return width;
    }
    return caret && Number(digits) <= capacity(subshell) ? 0 : Math.min(1, longest);
  }

  add(name, subshell) {
    if (this.named.has(name)) {
      const electrons = this.named.get(name).electrons + subshell.electrons;
      const key = electrons <= capacity(subshell) ? "repeated" : "repeated_overfull";
      throw refusal(key, "", { name: quote(name), electrons, capacity: capacity(subshell) });
    }
    if (name) this.named.set(name, subshell);
    this.subshells.push(subshell);
  }

  unreadable() {
    const number = this.peek("number");
    if (number) return refusal("stray_number", number[0]);
    const piece = this.pieceAt("word", this.position);
    const foreign = piece.match(/[^!-~]/u)?.[0];
    if (!foreign) return refusal("unreadable", piece);
    const code = foreign.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
    return refusal("foreign_character", foreign, { code });
  }

  assemble() {
    if (this.unclearDigits && this.subshells.some((subshell) => subshell.n)) {
      throw refusal("digits_unclear", this.unclearDigits);
    }
    const core = (cores.get(this.core) ?? []).map(([n, ell, electrons]) => ({ n, ell, electrons }));
    const name = core.map(subshellName).find((name) => this.named.has(name));
    if (name) throw refusal("in_core", "", { name, core: this.core });
    const given = [...core, ...this.subshells];
    if (!given.length) throw refusal("empty");
    if (given.length > LIMITS.MAX_SUBSHELLS) {
      throw refusal("too_many_subshells", "", { limit: LIMITS.MAX_SUBSHELLS });
    }
    const occupied = given.filter((subshell) => subshell.electrons);
    const kept = occupied.length ? occupied : given.slice(0, 1);
    const numbered = kept.filter((s) => s.n).sort((a, b) => a.n - b.n || a.ell - b.ell);
    const configuration = [...numbered, ...kept.filter((s) => !s.n)];
    if (states(configuration) > 10n ** BigInt(LIMITS.MAX_STATE_DIGITS)) {
      throw refusal("too_many_states", "", { limit: LIMITS.MAX_STATE_DIGITS });
    }
    const L = highestL(configuration);
    if (L > LIMITS.MAX_TOTAL_L) {
      throw refusal("total_l_too_high", "", { L, limit: LIMITS.MAX_TOTAL_L });
    }
    return configuration;
  }
}

function overfull(key, piece, subshell, n = "") {
  const letter = SUBSHELL_LETTERS[subshell.ell];
  const a = VOWEL_SOUNDS.includes(letter) ? "an" : "a";
  return refusal(key, piece, { a, letter, capacity: capacity(subshell), n });
}
