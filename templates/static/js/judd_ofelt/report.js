// Mirrors sitegen/subjects/judd_ofelt/report.py.

import { rewrite } from "../shared/atoms/reading/syntax.js";
import { fixed, significant } from "../shared/notation/numbers.js";
import { sum } from "../shared/spectra/eigen.js";
import { nmOf } from "./assignment.js";
import { LATEX_RULES, LATEX_SYMBOLS, MOST_IN_THE_ANSWER, OMEGAS, WIDE_GAP } from "./constants.js";
import { say } from "./messages.js";
import { calculated as calculatedF } from "./theory.js";

// A table is { title, rows }.

export function reportOf(analysis, showsAll) {
  const { elements, emitters } = analysis;
  const emitting = emitters.filter((emitter) => emitter.mayEmit);
  const main = emitting.filter(({ gap }) => gap >= WIDE_GAP).slice(0, MOST_IN_THE_ANSWER);
  const shown = showsAll ? emitters : emitting;
  return {
    answer: answerOf(analysis, main),
    warnings: warningsOf(analysis, shown),
    notes: analysis.notes,
    method: methodOf(analysis),
    bands: analysis.bands.length ? bandsTable(analysis) : null,
    weightings: analysis.others ? weightingsTable(analysis) : null,
    emission: shown.map((emitter) => ({
      ...emissionTable(elements, emitter),
      isMain: emitter === main[0],
    })),
  };
}

function answerOf({ elements, result, origin }, main) {
  const tied = (items, joint) => items.map((item) => item.replaceAll(" ", "\u00a0")).join(joint);
  const values = withErrors(result, result).map((text, axis) =>
    result.omega[axis] === null
      ? say("not_fixed", { name: OMEGAS[axis] })
      : `${OMEGAS[axis]} = ${text}`,
  );
  const omega = say("omega", { values: tied(values, ", "), origin: say(`origin_${origin}`) });
  const lifetimes = tied(
    main.map((each) => `${elements.levels[each.number].name}, ${lifetime(each)}`),
    "; ",
  );
  return lifetimes ? [omega, say("lifetimes", { lifetimes })] : [omega];
}

function withErrors({ omega, errors }, chosen) {
  const isSmall =
    chosen.omega.some((x) => x && Math.abs(x) < 0.1) || chosen.errors.some((x) => x && x < 0.005);
  const shown = (numbers) =>
    numbers.filter((x) => x !== null).map((x) => fixed(x, isSmall ? 3 : 2));
  return omega.map((value, axis) =>
    value === null ? "—" : shown([value, errors[axis]]).join(" ± "),
  );
}

function lifetime({ rate, isALimit }) {
  const ms = 1000 / rate;
  const time = ms >= 1 ? `${significant(ms, 3)} ms` : `${significant(1000 * ms, 3)} µs`;
  return isALimit ? `at most ${time}` : time;
}

function warningsOf({ result: { omega, errors }, origin, warnings }, shown) {
  const namesOf = (test) => OMEGAS.filter((_, axis) => test(omega[axis], errors[axis]));
  const found = namesOf((value) => value < 0).map((name) => say("negative", { name }));
  if (shown.some((emitter) => emitter.isClipped)) found.push(say("clipped"));
  found.push(
    ...namesOf((value, error) => error > Math.abs(value)).map((name) => say("loose", { name })),
  );
  const unfixed = namesOf((value) => value === null);
  if (unfixed.length)
    found.push(
      say("unfixed", { names: unfixed.join(" or "), them: unfixed.length > 1 ? "them" : "it" }),
    );
  if (origin === "bands" && errors.every((error) => error === null) && unfixed.length < 3)
    found.push(say("no_spare"));
  return [...warnings, ...found];
}

function methodOf({ question, elements, origin, bands, weighting }) {
  const start = say(`method_${origin}`, {
    ion: elements.species.ion,
    count: bands.length,
    weighting: weighting && say(`weighting_${weighting}`),
    magnetic: say(question.keepsMagnetic ? "kept" : "subtracted"),
  });
  const withOne = bands.some(({ band }) => band.n) ? "both_indices" : "one_index";
  const index = say(question.n ? withOne : "own_indices", {
    index: Number(question.n?.toPrecision(6)),
  });
  return say("method", { start, index, source: elements.source });
}

export const quantityOf = ({ question }) =>
  question.table?.kind === "S" ? ["S", "10⁻²⁰ cm²"] : ["f", "10⁻⁶"];

export function compared(analysis, band) {
  const { levels } = analysis.elements;
  const [first, ...others] = band.uppers.map((upper) => levels[upper].name);
  const unit = quantityOf(analysis)[0] === "S" ? band.fPerS : 1e-6;
  return {
    names: [band.lower ? `${levels[band.lower].name} → ${first}` : first, ...others],
    observed: band.f / unit,
    calculated: calculatedF(band, analysis.result.fitted) / unit,
    magnetic: band.magnetic / unit,
  };
}

function bandsTable(analysis) {
  const each = analysis.bands.map((band) => ({ ...band, ...compared(analysis, band) }));
  const rows = each.map(({ names, observed, calculated, magnetic, band, isGuessed, squares }) => {
    const decimals = Math.max(2 - Math.floor(Math.log10(observed) + 1e-9), 2);
    return [
      names.join(" + ") + (isGuessed ? " (?)" : ""),
      `${nmOf(band.wavenumber)}`,
      fixed(observed, decimals),
      fixed(calculated, decimals),
      magnetic >= 10 ** -decimals ? fixed(magnetic, decimals) : "",
      ...squares.map((square) => fixed(square, 4)),
    ];
  });
  const spare = each.length - (analysis.origin === "bands" ? 3 : 0);
  const squaredMisses = sum(each.map(({ observed, calculated }) => (observed - calculated) ** 2));
  const rms = spare > 0 ? `; rms miss ${fixed(Math.sqrt(squaredMisses / spare), 3)}` : "";
  const head = ["Band", "λ, nm", "Observed", "Calculated", "Of that, MD", "U²", "U⁴", "U⁶"];
  return { title: `Absorption: ${quantityOf(analysis).join(" in ")}${rms}`, rows: [head, ...rows] };
}

function weightingsTable({ others, weighting, result }) {
  const rows = [...others].map(([name, fit]) => [
    say(`short_${name}`) + (name === weighting ? " (chosen)" : ""),
    ...withErrors(fit, result),
  ]);
  return {
    title: "Ω in 10⁻²⁰ cm², by each weighting",
    rows: [["Fit on", ...OMEGAS], ...rows],
  };
}

function emissionTable({ levels }, emitter) {
  const rows = emitter.lines.map(({ lower, wavenumber, electric, magnetic }) => [
    levels[lower].name,
    significant(1e7 / wavenumber, 3),
    fixed((100 * (electric + magnetic)) / emitter.rate, 1),
    ...[electric, magnetic].map(rateText),
  ]);
  const { name, energy } = levels[emitter.number];
  return {
    title: `${name}, at ${fixed(energy)} cm⁻¹: lifetime ${lifetime(emitter)}`,
    rows: [["To", "λ, nm", "Branching, %", "A(ED), s⁻¹", "A(MD), s⁻¹"], ...rows],
  };
}

const rateText = (rate) => (rate ? fixed(rate, 2 - Number(rate >= 10) - Number(rate >= 100)) : "");

const tablesOf = ({ bands, weightings, emission }) =>
  [bands, weightings, ...emission].filter(Boolean);

export function asText(report) {
  const head = [...report.answer, ...report.warnings.map((warning) => `Warning: ${warning}`)];
  const tables = tablesOf(report).map(({ title, rows }) => [title, ...laidOut(rows)].join("\n"));
  return [head.join("\n"), ...tables, report.method].join("\n\n").replaceAll("\u00a0", " ");
}

function laidOut(rows) {
  const widths = rows[0].map((_, place) => Math.max(...rows.map((row) => row[place].length)));
  const padded = (cell, place) =>
    place ? cell.padStart(widths[place]) : cell.padEnd(widths[place]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

export const asLatex = (report) =>
  [latex([...report.answer, report.method].join(" ")), ...tablesOf(report).map(tabular)].join(
    "\n\n",
  );

function tabular({ title, rows }) {
  const [head, ...body] = rows.map((row) => `${row.map(latex).join(" & ")} \\\\`);
  const columns = `l${"r".repeat(rows[0].length - 1)}`;
  const opening = ["\\begin{table}", `\\caption{${latex(title)}}`, `\\begin{tabular}{${columns}}`];
  const rule = "\\hline";
  return [...opening, rule, head, rule, ...body, rule, "\\end{tabular}", "\\end{table}"].join("\n");
}

function latex(text) {
  const marked = rewrite(
    text.replaceAll("−", () => "$-$"),
    LATEX_RULES,
  );
  const plain = marked.replace(/[⁰¹²³⁴-⁹⁺⁻₀-₉]/g, (small) =>
    small.normalize("NFKC").replace("−", "-"),
  );
  return [...plain]
    .map((character) => LATEX_SYMBOLS[character] ?? character)
    .join("")
    .replaceAll("$$", "");
}
