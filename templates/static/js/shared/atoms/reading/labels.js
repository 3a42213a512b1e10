// Mirrors sitegen/atoms/reading/labels.py.

import { HIGHEST_INDEX, MULTIPLICITY_WORDS, TERM_LETTERS } from "../constants.js";
import { twoJValues } from "../counting/levels.js";
import { asIndexed, labelText } from "../label.js";
import { half, letter } from "../symbols.js";
import { attempt, refusal, say } from "./messages.js";
import { reading } from "./result.js";
import { normalise } from "./spelling.js";
import { everywhere, matchWhole } from "./syntax.js";

export const parseLabel = (text) => parse(normalise(text), text);

export function labelIn(plain) {
  const label = matchWhole("capital_label", plain) && attempt(() => parse(plain, plain));
  return label instanceof Error ? null : label;
}

export function readTerm(plain) {
  const label = labelIn(plain);
  if (!label) return null;
  if (label.coupling) throw refusal("pair_alone", plain);
  const { multiplicity, L, parity, twoJs, bareDigit } = label;
  if (hasPossibleJ(label)) {
    const j = twoJs.map(half).join(",");
    const other = `^${multiplicity}${letter(L)}${parity === "odd" ? "*" : ""}${j && "_"}${j}`;
    return reading("term", label, { offer: say("offer_term", { term: labelText(label), other }) });
  }
  if (!bareDigit) throw refusal("impossible_term", plain, { allowed: jRange(twoJValues(label)) });
  const isIndex = twoJs[0] >= 2 && twoJs[0] <= 2 * HIGHEST_INDEX && multiplicity <= L;
  return isIndex ? reading("term", asIndexed(label), { notes: [say("index_alone")] }) : null;
}

export const hasPossibleJ = (label) => label.twoJs.every((j) => twoJValues(label).includes(j));

export function jRange(twoJs) {
  const shown = twoJs.map(half);
  return shown.length <= 4 ? shown.join(", ") : `${shown[0]}, ${shown[1]} … ${shown.at(-1)}`;
}

export function parseTwoJ(number, label) {
  const [top, bottom = "1"] = number.split("/");
  const [whole, decimals = ""] = top.split(".");
  const twice = 2 * Number(whole + decimals);
  const divisor = Number(bottom) * 10 ** decimals.length;
  if (!divisor || twice % divisor) throw refusal("bad_j", label);
  return twice / divisor;
}

function parse(plain, typed) {
  if (!plain) throw refusal("empty_label");
  const adas = matchWhole("adas_label", plain)?.groups;
  if (adas) return adasLabel(adas, typed);
  const levelParity = (all, before) => before + (all.slice(1).includes("e") ? "e" : "*");
  const head = matchWhole("label", plain.replace(everywhere("raised_parity"), levelParity))?.groups;
  if (!head) throw refusal("bad_label", typed);
  const { parity, twoJs, number, bareDigit } = readTail(head.tail, typed);

  let pair;
  if (head.j1) {
    pair = { coupling: "jj", first: parseTwoJ(head.j1, typed), second: parseTwoJ(head.j2, typed) };
  } else {
    const multiplicity = readMultiplicity(head.raised ?? head.multiplicity ?? head.word, typed);
    const twoL = head.bracket ? parseTwoJ(head.bracket, typed) : readTwoL(head.letter, typed);
    if (head.letter || (twoL % 2 === 0 && twoL >= 2 * TERM_LETTERS.length)) {
      return { multiplicity, L: twoL / 2, parity, twoJs, number, bareDigit };
    }
    pair = { coupling: "jK", first: multiplicity - 1, second: twoL };
  }
  if (number !== null) throw refusal("bad_label", typed);
  return { ...pair, parity, twoJs };
}

function readTail(text, typed) {
  const tail = text.replaceAll("?", "").replace(everywhere("j_list_joint"), "$1;");
  const marks = tail.match(everywhere("parity")) ?? [];
  const unmarked = tail.replace(everywhere("parity"), " ").replace(/ +$/, "");
  const match = matchWhole("label_tail", unmarked)?.groups;
  if (!match || marks.length > 1) throw refusal("bad_label", typed);
  const { js = "", lead } = match;
  const index = match.index ?? match.enclosed;
  return {
    parity: marks.length ? (marks[0].includes("e") ? "even" : "odd") : null,
    twoJs: js ? js.split(";").map((number) => parseTwoJ(number, typed)) : [],
    number: index ? Number(index) : null,
    bareDigit: !index && /^\d+$/.test(js) && ["", "("].includes(lead.trim()),
  };
}

function readMultiplicity(text, typed) {
  const value = MULTIPLICITY_WORDS.indexOf(text.toLowerCase()) + 1 || Number(text);
  if (Number.isNaN(value)) throw refusal("bad_label", typed);
  if (!value) throw refusal("zero_multiplicity", typed);
  return value;
}

function readTwoL(name, typed) {
  const L = TERM_LETTERS.indexOf(name.toUpperCase());
  if (L < 0) throw refusal("bad_term_letter", typed, { letter: name });
  return 2 * L;
}

function adasLabel(fields, typed) {
  const [multiplicity, L] = [readMultiplicity(fields.multiplicity, typed), Number(fields.L)];
  const twoJ = parseTwoJ(fields.j, typed);
  const wholeTerm = twoJ + 1 === multiplicity * (2 * L + 1) && multiplicity > 1 && L > 0;
  return { multiplicity, L, parity: null, twoJs: wholeTerm ? [] : [twoJ], number: null };
}
