// Mirrors sitegen/atoms/reading/labels.py.

import { TERM_LETTERS } from "../constants.js";
import { everywhere, matchWhole, refusal } from "./messages.js";
import { normalise } from "./spelling.js";

export function parseLabel(text) {
  const levelParity = (mark) => (mark.includes("e") ? "e" : "*");
  const plain = normalise(text).replace(everywhere("raised_parity"), levelParity);
  if (!plain) throw refusal("empty_label");
  const match = matchWhole("label", plain)?.groups;
  if (!match || (match.number && Number(match.number) < TERM_LETTERS.length)) {
    throw refusal(matchWhole("not_ls", plain) ? "not_ls" : "bad_label", text);
  }
  if (match.before && match.after) throw refusal("bad_label", text);

  const multiplicity = Number(match.raised ?? match.multiplicity);
  if (multiplicity === 0) throw refusal("zero_multiplicity", text);
  const L = match.number ? Number(match.number) : TERM_LETTERS.indexOf(match.letter.toUpperCase());
  if (L < 0) throw refusal("bad_term_letter", text, { letter: match.letter });
  const mark = match.before ?? match.after;
  const parity = mark ? (mark === "e" ? "even" : "odd") : null;
  return { multiplicity, L, parity, twoJ: match.j ? parseTwoJ(match.j, text) : null };
}

function parseTwoJ(number, label) {
  const [top, bottom = "1"] = number.split("/");
  const [whole, decimals = ""] = top.split(".");
  const twice = 2 * Number(whole + decimals);
  const divisor = Number(bottom) * 10 ** decimals.length;
  if (!divisor || twice % divisor) throw refusal("bad_j", label);
  return twice / divisor;
}
