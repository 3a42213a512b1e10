// Mirrors sitegen/subjects/judd_ofelt/plot.py.

import { typeset } from "../shared/notation/text.js";
import { Drawing } from "../shared/site/figures/drawing.js";
import { PLOT } from "./constants.js";

/** Draws into the svg element. */
export function plotStrengths(svg, bands, axis) {
  const { width, left, right, top, row, below, mark } = PLOT;
  const [drawing, bottom] = [new Drawing(), top + row * bands.length];
  const least = Math.min(...bands.map((band) => band.observed));
  const values = bands.flatMap(({ observed, calculated }) => [
    observed,
    Math.max(calculated, least / 10),
  ]);
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(Math.ceil(Math.log10(Math.max(...values))), low + 1);
  const x = (value) =>
    left + ((right - left) * (Math.log10(Math.max(value, 10 ** low)) - low)) / (high - low);
  for (let power = low; power <= high; power++) {
    drawing.line(
      "grid",
      [top, bottom].map((y) => [x(10 ** power), y]),
    );
    drawing.text(
      "muted",
      [x(10 ** power), bottom + 10],
      (10 ** power).toFixed(Math.max(-power, 0)),
      "middle",
    );
  }
  drawing.line(
    "axis",
    [left, right].map((end) => [end, bottom]),
  );
  drawing.text("muted", [(left + right) / 2, bottom + 27], typeset(axis), "middle");
  for (const [place, { names, observed, calculated }] of bands.entries()) {
    const y = top + row * (place + 0.5);
    drawing.text(
      "label",
      [left - 8, y],
      typeset(names[0] + (names.length > 1 ? " + …" : "")),
      "end",
    );
    drawing.line(
      "tie",
      [left, Math.max(x(observed), x(calculated))].map((end) => [end, y]),
    );
    drawMarks(drawing, x(observed), x(calculated), y);
  }
  drawMarks(drawing, left + mark, left + 100, 12);
  drawing.text("measured", [left + 3 * mark, 12], "observed");
  drawing.text("strong", [left + 108, 12], "calculated");
  svg.setAttribute("viewBox", `0 0 ${width} ${bottom + below}`);
  svg.innerHTML = drawing.markup();
}

function drawMarks(drawing, observed, calculated, y) {
  const [across, down] = [
    [-1, 0, 1, 0, -1, 0],
    [0, -1, 0, 1, 0, -1],
  ];
  drawing.line(
    "observed",
    across.map((dx, corner) => [observed + dx * PLOT.mark, y + down[corner] * PLOT.mark]),
  );
  drawing.line(
    "bold",
    [-1, 1].map((dy) => [calculated, y + dy * (PLOT.mark + 2)]),
  );
}
