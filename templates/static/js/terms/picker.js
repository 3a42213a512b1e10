// Picking a term lights up its four cells in the microstate table and shows its arithmetic.

import { half, letter, parityMark } from "../shared/atoms/symbols.js";

const table = document.querySelector("#microstate-counts");
const picker = document.querySelector("#picker");
const arithmetic = document.querySelector("#arithmetic");
const SIGNS = ["plus", "minus", "minus", "plus"];

// `counts` has, for each 2·M_S from the lowest up, the microstates at M_L = 0, 1, …
const { parity, highestL, counts, picked } = JSON.parse(picker.dataset.table);
const byTwoMs = new Map(counts);
const highestTwoMs = Math.max(...byTwoMs.keys());

// The table's first row and column lie one step beyond the highest M_L and M_S.
function corners(twoS, L) {
  return [twoS, twoS + 2].flatMap((twoMs) =>
    [L, L + 1].map((ml) => ({
      place: `${ml}, ${half(twoMs)}`,
      states: byTwoMs.get(twoMs)?.[ml] ?? 0,
      cell: table.tBodies[0].rows[highestL + 1 - ml].cells[2 + (highestTwoMs - twoMs) / 2],
    })),
  );
}

function count(four) {
  const [own, above, beside, across] = four;
  return own.states - above.states - beside.states + across.states;
}

function show(name, four) {
  for (const cell of table.querySelectorAll(".plus, .minus")) cell.classList.remove(...SIGNS);
  for (const [index, { cell }] of four.entries()) cell.classList.add(SIGNS[index]);
  const operators = [" −", " −", " +", ""];
  const calls = four.map(
    ({ place }, index) => `<span class="tied"><i>A</i>(${place})${operators[index]}</span>`,
  );
  const values = four.map(
    ({ states }, index) => `<span class="${SIGNS[index]}">${states}</span>${operators[index]}`,
  );
  const absent = count(four) ? "" : `, so there is no ${name}`;
  arithmetic.innerHTML = `<span>${name}: ${calls.join(" ")}</span>
    <span>= ${values.join(" ")} = <b>${count(four)}</b>${absent}</span>`;
  centre(four[0].cell, table.parentNode);
}

// Scrolls the box alone: scrollIntoView would move the page away from the picker.
function centre(element, box) {
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  box.scrollBy(
    inner.left - outer.left - (outer.width - inner.width) / 2,
    inner.top - outer.top - (outer.height - inner.height) / 2,
  );
}

function choice(twoS, L) {
  const [multiplicity, shown] = [twoS + 1, letter(L).replace(/[[\]]/g, "")];
  const name = `<sup>${multiplicity}</sup>${shown}${parityMark(parity)}`;
  const four = corners(twoS, L);
  const label = document.createElement("label");
  label.innerHTML = `<input type="radio" name="term">${name}`;
  label.classList.toggle("absent", !count(four));
  const input = label.querySelector("input");
  input.value = multiplicity + letter(L);
  input.ariaLabel = `${multiplicity} ${shown}${count(four) ? "" : ", absent"}`;
  input.checked = multiplicity === picked[0] && L === picked[1];
  input.addEventListener("change", () => show(name, four));
  return label;
}

picker.innerHTML = `<fieldset><legend>Pick a term. A dashed one does not occur.</legend>
  <div class="rows"></div></fieldset>`;
const choices = picker.querySelector(".rows");
for (const twoS of [...byTwoMs.keys()].sort((a, b) => a - b)) {
  const line = document.createElement("div");
  line.append(...Array.from({ length: highestL + 1 }, (_, L) => choice(twoS, L)));
  choices.append(line);
}
picker.hidden = false;
centre(picker.querySelector(":checked"), choices);
centre(table.querySelector(".minus"), table.parentNode);
