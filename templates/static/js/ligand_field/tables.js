// The table of states. Mirrors sitegen/subjects/ligand_field/report.py.

import { capitalised } from "../shared/atoms/symbols.js";
import { fixed } from "../shared/notation/numbers.js";
import { PER_ELECTRONVOLT } from "../shared/notation/quantity_constants.js";
import { part } from "../shared/site/controls.js";
import { keyOf } from "../shared/spectra/cubic_field.js";

export const UNIT = " cm<sup>−1</sup>";

const rows = new Map();

export const tied = (html) => `<span class="tied">${html}</span>`;

export const cells = (values) => values.map((value) => `<td>${value}</td>`).join("");

const nameOf = ({ block, rank }) => block.names[rank];

export const inThreeUnits = (energy) => [
  fixed(energy),
  energy >= 100 ? fixed(1e7 / energy) : "—",
  fixed(energy / PER_ELECTRONVOLT, 3),
];

export function showStates(states, { delta, B, C, geometry }) {
  const shown = (value) => Number(value.toFixed(1));
  part("values").innerHTML = `${capitalised(geometry)}, at ${tied(`Δ = ${shown(delta)},`)}
    ${tied(`<i>B</i> = ${shown(B)}`)} and ${tied(`<i>C</i> = ${shown(C)}${UNIT}.`)}`;
  const body = part("states").tBodies[0];
  for (const [place, state] of states.entries()) {
    const row = rowOf(state);
    row.dataset.energy = fixed(state.energy, 1);
    row.classList.toggle("allowed", state.block.multiplicity === states[0].block.multiplicity);
    row.classList.toggle("more", place > 0 && !state.block.featured[state.rank]);
    for (const [column, text] of inThreeUnits(state.energy).entries()) {
      row.cells[column + 1].firstChild.data = text;
    }
    if (body.rows[place] !== row) body.insertBefore(row, body.rows[place] ?? null);
  }
  while (body.rows.length > states.length) body.deleteRow(-1);
}

/** A state keeps its row, so that the table can follow the cursor as it is dragged. */
function rowOf(state) {
  const { block, rank } = state;
  const key = keyOf(state);
  if (!rows.has(key)) {
    const row = document.createElement("tr");
    row.innerHTML = `<th scope="row">${nameOf(state)}</th>${cells([0, 0, 0, block.goesTo[rank]])}`;
    Object.assign(row.dataset, {
      multiplicity: block.multiplicity,
      irrep: block.irrep,
      state: key,
    });
    row.tabIndex = 0;
    rows.set(key, row);
  }
  return rows.get(key);
}

/** On a phone the table is out of sight, so the line under the diagram repeats what matters. */
export function lightState(states, delta, key) {
  for (const row of part("states").tBodies[0].rows)
    row.classList.toggle("lit", row.dataset.state === key);
  const [ground, ...excited] = states;
  const lit = states.find((state) => keyOf(state) === key);
  const bands = excited.filter(({ block }) => block.multiplicity === ground.block.multiplicity);
  let items = bands.slice(0, 3).map((state) => `${nameOf(state)} ${fixed(state.energy)}`);
  if (!bands.length) items = ["No band is spin-allowed."];
  if (lit === ground) items = [`<b>${nameOf(lit)}</b> is the ground state`];
  else if (lit) {
    const [wavenumber, wavelength] = inThreeUnits(lit.energy);
    items = [`<b>${nameOf(ground)} → ${nameOf(lit)}</b> ${wavenumber}${UNIT}, ${wavelength} nm`];
  }
  part("readout").innerHTML = [`Δ = ${fixed(delta)}`, ...items].map(tied).join(" ");
  part("readout").hidden = false;
}
