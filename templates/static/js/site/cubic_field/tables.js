// The tables of a ligand-field page. Mirrors sitegen/formats/cubic_field.py.

import { capitalised } from "../../atoms/symbols.js";
import { typesetSentence } from "../../formats/notation.js";
import { PER_ELECTRONVOLT } from "../../spectra/constants.js";
import { fill, part, signed } from "../controls.js";

const UNIT = " cm<sup>−1</sup>";

let rowSetters;

export const tied = (html) => `<span class="tied">${html}</span>`;

const cells = (values) => values.map((value) => `<td>${value}</td>`).join("");

const inThreeUnits = (energy) => [
  energy.toFixed(0),
  energy >= 100 ? (1e7 / energy).toFixed(0) : "—",
  (energy / PER_ELECTRONVOLT).toFixed(3),
];

export function showStates(states, { delta, B, C, geometry }) {
  const shown = (value) => Number(value.toFixed(1));
  part("values").innerHTML = `${capitalised(geometry)}, at ${tied(`Δ = ${shown(delta)},`)}
    ${tied(`<i>B</i> = ${shown(B)}`)} and ${tied(`<i>C</i> = ${shown(C)}${UNIT}.`)}`;
  // On a phone the table is out of sight while the cursor is dragged.
  const bands = states.filter(({ block }) => block.multiplicity === states[0].block.multiplicity);
  const first = bands.slice(1, 4).map(({ block, energy }) => `${block.html} ${energy.toFixed(0)}`);
  fill(part("readout"), [`Δ = ${delta.toFixed(0)}`, ...first].map(tied).join(" "));
  part("readout").hidden = false;
  // There are as many states in either geometry, so the rows stay.
  rowSetters ??= [...part("states").tBodies[0].rows].map(setterOf);
  for (const [place, set] of rowSetters.entries()) set(states[place], states[0].block.multiplicity);
}

/** Remembers what its row holds, and touches only what differs: a redraw must fit in a frame. */
function setterOf(row) {
  const [name, ...numbers] = row.cells;
  const goesTo = numbers.pop();
  const nodes = numbers.map((cell) => cell.firstChild);
  let held = { texts: [] };
  return ({ block, rank, energy }, groundSpin) => {
    const { multiplicity, irrep } = block;
    const [allowed, texts] = [multiplicity === groundSpin, inThreeUnits(energy)];
    if (fill(name, block.html)) Object.assign(row.dataset, { multiplicity, irrep });
    fill(goesTo, block.goesTo[rank]);
    if (energy !== held.energy) row.setAttribute("data-energy", energy.toFixed(1));
    if (allowed !== held.allowed) row.classList.toggle("allowed", allowed);
    for (const [column, text] of texts.entries()) {
      if (text !== held.texts[column]) nodes[column].data = text;
    }
    held = { energy, allowed, texts };
  };
}

/** With no fit, clears the last one. */
export function showFit(fit) {
  const place = part("fit");
  const best = fit?.solutions[0];
  for (const [key, value] of Object.entries({ delta: best?.delta, b: best?.B })) {
    if (value) place.dataset[key] = value.toFixed(1);
    else delete place.dataset[key];
  }
  const notes = fit?.notes.map((note) => `<p class="aside">${typesetSentence(note)}</p>`);
  place.innerHTML = fit ? [...fit.solutions.map(solutionHtml), ...notes].join("") : "";
}

function solutionHtml({ delta, B, bands, doubts }, place) {
  const rows = bands.map(({ observed, calculated, block, origin }) => {
    const residual = observed ? signed(Math.round(observed - calculated)) : "predicted";
    const [wavenumber, wavelength] = inThreeUnits(calculated);
    const values = [observed?.toFixed(0) ?? "—", wavenumber, residual, wavelength];
    return `<tr><th scope="row">${block.html}${origin ? `(${origin})` : ""}</th>${cells(values)}</tr>`;
  });
  const headings = ["To", "Measured", "Fitted", "Residual", "nm"];
  const racah = B ? `, ${tied(`<i>B</i> = ${B.toFixed(0)}${UNIT}`)}` : "";
  return `<p class="answer">${place ? "Or " : ""}${tied(`Δ = ${delta.toFixed(0)}${UNIT}`)}${racah}</p>
    ${doubts.map((doubt) => `<p class="notice">${typesetSentence(doubt)}</p>`).join("")}
    <div class="scroll" tabindex="0" role="group" aria-label="Bands of solution ${place + 1}">
    <table class="numbers"><thead><tr><th scope="col">${headings.join('</th><th scope="col">')}</th></tr>
    </thead><tbody>${rows.join("")}</tbody></table></div>
    <p class="actions"><button type="button" data-solution="${place}">Show in the diagram</button></p>`;
}
