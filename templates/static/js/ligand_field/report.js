// Mirrors the explanation in sitegen/subjects/ligand_field/report.py, and shows a fit on the page.

import { difference, fixed } from "../shared/notation/numbers.js";
import { PER_KJ_MOL } from "../shared/notation/quantity_constants.js";
import { typesetSentence } from "../shared/notation/text.js";
import { part } from "../shared/site/controls.js";
import { USUAL_C_OVER_B } from "../shared/spectra/constants.js";
import { ligandField } from "../shared/spectra/cubic_field.js";
import { rising } from "../shared/spectra/eigen.js";
import { BAND_ERROR, SYMBOLS, THRESHOLDS } from "./constants.js";
import { deviations, fittedValues } from "./fit.js";
import { hasC } from "./measurement.js";
import { say } from "./messages.js";
import { cells, inThreeUnits, tied, UNIT } from "./tables.js";

export const given = (held) => [...(held.B ? ["B"] : []), ...(hasC(held) ? ["C"] : [])];

export const assumed = ({ errors, needsB }, held) =>
  Object.keys(SYMBOLS).filter(
    (name) => !(name in errors) && !given(held).includes(name) && (name === "delta" || needsB),
  );

export function whatIsFixed(solution, held) {
  const [states, fitted] = [new Set(solution.assignment).size, Object.keys(solution.errors)];
  const [names, notes] = [listed(fitted.map((name) => SYMBOLS[name])), []];
  if (fitted.length && states === 1) {
    notes.push(solution.needsB ? say("fixed_by_one", { names }) : say("delta_alone"));
  } else if (fitted.length) {
    const errors = listed(Object.values(solution.errors).map((error) => `±${Math.round(error)}`));
    notes.push(say("fixed", { names, percent: Math.round(100 * BAND_ERROR), errors }));
  }
  notes.push(...given(held).map((name) => say("held", { name })));
  for (const name of assumed(solution, held)) {
    const hint = name === "C" && solution.isAllAllowed ? ` ${say("c_from_forbidden")}` : "";
    notes.push(say(`assumed_${name.toLowerCase()}`, { ratio: USUAL_C_OVER_B }) + hint);
  }
  const measured = solution.bands.filter((band) => band.observed);
  for (const state of new Set(measured.map((band) => band.state))) {
    const parts = measured.filter((band) => band.state === state);
    const bands = listed(parts.map((band) => Math.round(band.observed)));
    if (parts.length > 1) notes.push(say(state.twin ? "twins" : "jahn_teller", { bands }));
  }
  return states > Math.max(fitted.length, 1) ? [...notes, say("least_squares")] : notes;
}

export function doubts(solution) {
  const [{ usual }, fitted, found] = [solution.case, fittedValues(solution), []];
  const isFar = (name) => Math.abs(deviations(usual, fitted)[name]) > THRESHOLDS.odd;
  const odd = (key, value) => say(key, { usual: about(value), ion: usual.ion });
  if (usual.free_ion_b && fitted.B > usual.free_ion_b) {
    found.push(say("b_above_free", { free: Math.round(usual.free_ion_b) }));
  } else if (isFar("B")) found.push(odd("odd_b", usual.B));
  if (isFar("delta")) found.push(odd("odd_delta", usual.delta));
  if (solution.surprise.crossover) found.push(say("past_crossover"));
  if (solution.miss > THRESHOLDS.poor_fit) {
    found.push(say("poor_fit", { percent: Math.round(100 * solution.miss) }));
  }
  const names = Object.keys(fitted);
  const loose = names.filter((name) => solution.errors[name] > THRESHOLDS.poorly * fitted[name]);
  const counts = {
    bands: counted(new Set(solution.assignment).size, "band"),
    unknowns: counted(names.length, "unknown"),
  };
  if (loose.length)
    found.push(say("poorly", { names: listed(loose.map((x) => SYMBOLS[x])), ...counts }));
  return found;
}

export const isClose = ([first, second]) =>
  Boolean(second) && second.total - first.total < THRESHOLDS.close;

export function whyFirst(solutions) {
  const [first, second] = solutions;
  if (!second) return "";
  const gain = (cause) => (first.surprise[cause] ?? 0) - second.surprise[cause];
  const [cause] = rising(Object.keys(second.surprise), gain, 3);
  const { usual, spin } = first.case;
  const values = { delta: about(usual.delta), B: about(usual.B), ion: usual.ion, spin };
  return say(isClose(solutions) ? "close" : "preferred", {
    reason: say(`because_${cause}`, values),
  });
}

function about(value) {
  const step = value < 2000 ? 10 : 100;
  return step * Math.round(value / step);
}

const counted = (count, noun) => `${count} ${noun}${count > 1 ? "s" : ""}`;

const listed = (items) =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}` : `${items}`;

// A fit to bands as the page shows it.

/** A number stays with its unit. */
const sentence = (text) => typesetSentence(text.replace(/(\d) (cm⁻¹|B\b)/g, "$1\u00a0$2"));

const paragraphs = (className, texts) =>
  texts.map((text) => `<p class="${className}">${sentence(text)}</p>`).join("");

/** With no fit, only what must be said of the ion. */
export function showFit(fit, onIon) {
  const place = part("fit");
  const solution = fit?.solutions[fit.chosen];
  const known = solution ? knownNames(solution, fit.held) : [];
  for (const name of Object.keys(SYMBOLS)) {
    const isShown = known.includes(name) || (solution && name === "delta");
    if (isShown) place.dataset[name.toLowerCase()] = solution.values[name].toFixed(1);
    else delete place.dataset[name.toLowerCase()];
  }
  place.innerHTML = solution
    ? `${answerHtml(fit, solution)}${paragraphs("notice", [...onIon, ...doubts(solution)])}
      <div class="pair"><div>${bandsHtml(solution, fit.solutions)}${factsHtml(solution, known)}
      ${paragraphs("aside", [[...fit.notes, ...whatIsFixed(solution, fit.held)].join(" ")])}</div>
      <div>${choicesHtml(fit)}</div></div>`
    : paragraphs("notice", onIon);
}

const knownNames = ({ errors, needsB }, held) =>
  Object.keys(SYMBOLS).filter(
    (x) => x in errors || (given(held).includes(x) && (x === "B" || needsB)),
  );

function valuesHtml({ values }, names) {
  const one = (x) => `${x === "delta" ? SYMBOLS[x] : `<i>${x}</i>`} = ${fixed(values[x])}`;
  return names.map((x, i) => tied(one(x) + (i < names.length - 1 ? "," : UNIT))).join(" ");
}

function besideFirst(solution, [first], held) {
  const spin = solution.case === first.case ? "" : `, ${solution.case.spin} spin`;
  return valuesHtml(solution, knownNames(solution, held)) + spin;
}

/** An answer that is not certain says so in the same box. */
function answerHtml({ solutions, chosen, held, isIonAssumed }, solution) {
  const { usual, spin, hasChoice } = solution.case;
  const guessed = assumed(solution, held).filter((name) => name !== "C");
  const about = [
    `For ${typesetSentence(usual.ion)}${isIonAssumed ? " (assumed)" : ""}${hasChoice ? `, ${spin} spin` : ""}.`,
    guessed.length && `Assumed: ${valuesHtml(solution, guessed)}.`,
    !chosen &&
      isClose(solutions) &&
      `<b>Nearly as likely:</b> ${besideFirst(solutions[1], solutions, held)}.`,
  ];
  return `<p class="answer">${valuesHtml(solution, knownNames(solution, held))}
    <small>${about.filter(Boolean).join(" ")}</small></p>`;
}

function bandsHtml({ bands }, solutions) {
  const rows = bands.map(({ observed, calculated, state }) => {
    const [wavenumber, wavelength] = inThreeUnits(calculated);
    const measured = observed
      ? [fixed(observed), wavenumber, difference(observed, calculated)]
      : ["—", wavenumber, ""];
    const name = state.html + (state.spin_change ? "*" : "");
    return `<tr><th scope="row">${name}</th>${cells([...measured, wavelength])}</tr>`;
  });
  const headings = ["To", "Measured", "Fitted", "Miss", "nm"].map(
    (x) => `<th scope="col">${x}</th>`,
  );
  const hasStar = solutions.some((x) => x.bands.some(({ state }) => state.spin_change));
  const key = hasStar ? ["A state with * is spin-forbidden."] : [];
  return `<div class="scroll" tabindex="0" role="group" aria-label="Bands"><table class="numbers">
    <thead><tr>${headings.join("")}</tr></thead><tbody>${rows.join("")}</tbody></table></div>
    ${paragraphs("aside", key)}`;
}

function factsHtml({ values: { delta, B, C }, case: { ladder, usual } }, known) {
  const [{ block, rank }] = ligandField(ladder.blocks, delta, B, C);
  const share = block.stabilisation[rank];
  const facts = [
    ["Ground term", block.names[rank]],
    ["Spin-only moment", `${fixed(block.moment, 2)} μ<sub>B</sub>`],
    [
      "Stabilisation",
      `${`${share}`.replace("-", "−")} Δ <small>(${fixed((share * delta) / PER_KJ_MOL)} kJ/mol)</small>`,
    ],
  ];
  if (known.includes("B") && usual.free_ion_b) {
    const against = `<small>of the free ion’s ${fixed(usual.free_ion_b)}</small>`;
    facts.push(["Nephelauxetic ratio β", `${fixed(B / usual.free_ion_b, 2)} ${against}`]);
  }
  const items = facts.map(([name, html]) => `<div><dt>${name}</dt><dd>${html}</dd></div>`);
  return `<dl class="facts">${items.join("")}</dl>`;
}

function choicesHtml({ solutions, chosen, held }) {
  const items = solutions.map((solution, place) => {
    const taken = solution.bands
      .filter((band) => band.observed)
      .map(({ observed, state }) =>
        tied(`${fixed(observed)} to ${state.html}${state.spin_change ? "*" : ""}`),
      );
    const doubt = sentence(doubts(solution)[0] ?? "");
    return `<li><button type="button" data-solution="${place}" aria-pressed="${place === chosen}">Solution ${place + 1}</button>
      <div>${besideFirst(solution, solutions, held)}
      <small>${taken.join(", ")}. ${doubt}</small></div></li>`;
  });
  const hasChoice = solutions.length > 1;
  const why = hasChoice ? [whyFirst(solutions)] : [];
  return `${paragraphs("why", why)}<ul id="solutions">${items.join("")}</ul>
    <p class="aside screen-only">The <a href="#diagram">diagram and its table</a> follow ${hasChoice ? "the one that you take" : "this fit"}.</p>`;
}
