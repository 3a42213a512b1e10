// Mirrors sitegen/site/figures/drawing.py, for figures that follow what the reader types.

import { LINES, TEXTS } from "../spectra/constants.js";

const RISE = { "<sup>": -4, "<sub>": 2.5 };

const short = (value) => Math.round(value * 10) / 10;

export class Drawing {
  constructor() {
    this.lines = {};
    this.texts = {};
  }

  line(style, ...points) {
    const path = points.map(([x, y]) => `${short(x)} ${short(y)}`).join(" ");
    this.lines[style] = `${this.lines[style] ?? ""}M${path}`;
  }

  text(style, [x, y], html, anchor = "start", turned = false) {
    const place = turned
      ? `transform="translate(${short(x + 4)} ${short(y)}) rotate(-90)"`
      : `x="${short(x)}" y="${short(y + 4)}"`;
    const text = `<text ${place} text-anchor="${anchor}">${tspans(html)}</text>`;
    this.texts[style] = (this.texts[style] ?? "") + text;
  }

  replaceContentOf(svg) {
    const used = (looks, drawn) => Object.entries(looks).filter(([style]) => drawn[style]);
    svg.innerHTML = [
      ...used(LINES, this.lines).map(
        ([style, look]) => `<path class="${style}" fill="none" ${look} d="${this.lines[style]}"/>`,
      ),
      ...used(TEXTS, this.texts).map(
        ([style, look]) => `<g class="${style}" ${look}>${this.texts[style]}</g>`,
      ),
    ].join("");
  }
}

function tspans(html) {
  let [text, tag, level] = ["", "", 0];
  for (const piece of html.split(/(<\/?\w+>)/)) {
    if (piece.startsWith("<")) tag = piece;
    else if (piece) {
      const rise = RISE[tag] ?? 0;
      const look =
        (rise === level ? "" : ` dy="${rise - level}"`) +
        (rise ? ' font-size="9"' : "") +
        (tag === "<i>" ? ' font-style="italic"' : "");
      text += look ? `<tspan${look}>${piece}</tspan>` : piece;
      level = rise;
    }
  }
  return text;
}
