// Which state is lit, in the diagram and in the table alike.

import { part } from "../controls.js";

/** `show` gets the key of the state to light. Returns what the diagram calls as it is pointed at. */
export function followLight(show) {
  const lit = {};
  /** A tap holds the light until the next; a second one on the same state puts it out. */
  const onPoint = (key, tapped) => {
    if (tapped) lit.tapped = key === lit.tapped ? undefined : key;
    lit.pointed = tapped ? undefined : key;
    show(lit.pointed ?? lit.tapped);
  };
  const table = part("states");
  const keyAt = ({ target }) => target.closest("tr")?.dataset.state;
  for (const type of ["pointerover", "focusin"]) {
    table.addEventListener(type, (event) => onPoint(keyAt(event), false));
  }
  for (const type of ["pointerleave", "focusout"]) {
    table.addEventListener(type, () => onPoint(undefined, false));
  }
  table.addEventListener("click", (event) => onPoint(keyAt(event), true));
  return onPoint;
}
