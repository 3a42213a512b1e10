// Pieces that several of the calculator's answers share.

import { half, symbol } from "../../shared/atoms/symbols.js";
import { typeset } from "../../shared/notation/text.js";
import { scrollTable, spans } from "../result.js";

export const total = (counts) => counts.reduce((sum, count) => sum + count, 0n);

export const repeats = (count) => (count > 1n ? ` <small>×${count}</small>` : "");

export function perJ(levels) {
  const rows = levels.map(
    ([twoJ, n]) => `<tr><th scope="row">${half(twoJ)}</th><td>${n}</td></tr>`,
  );
  const head = '<tr><th scope="col"><i>J</i></th><th scope="col">Levels</th></tr>';
  return `<table class="strip"><tbody>${head}${rows.join("")}</tbody></table>`;
}

export function termTable(terms, heading, itemsOf) {
  const rows = terms.map((term) => [typeset(symbol(term)), term.count, spans(itemsOf(term))]);
  return scrollTable("Terms", "term-levels", ["Term", "Count", heading], rows);
}
