// Mirrors sitegen/site/figures/drawing.py, for figures that follow what the reader types.

import { FONT, LINES, TEXTS } from "../constants.js";

const RISE = { "<sup>": -4, "<sub>": 2.5 };

const short = (value) => Math.round(value * 10) / 10;

export const pathOf = (points) => `M${points.flat().map(short).join(" ")}`;

export class Drawing {
  constructor() {
    this.lines = {};
    this.patches = "";
    this.texts = {};
  }

  line(style, points) {
    this.lines[style] = (this.lines[style] ?? "") + pathOf(points);
  }

  text(style, [x, y], html, anchor = "start") {
    const hasScripts = html.includes("<");
    const lead = hasScripts ? textWidth(html) * { start: 0, middle: 0.5, end: 1 }[anchor] : 0;
    const aligned = hasScripts || anchor === "start" ? "" : ` text-anchor="${anchor}"`;
    const text = `<text x="${short(x - lead)}" y="${short(y + 4)}"${aligned}>${tspans(html)}</text>`;
    this.texts[style] = (this.texts[style] ?? "") + text;
  }

  patch([x, y], width, height) {
    const corner = `x="${short(x - width / 2)}" y="${short(y - height / 2)}"`;
    this.patches += `<rect ${corner} width="${short(width)}" height="${short(height)}"/>`;
  }

  /** What stands inside the svg element. */
  markup() {
    const used = (looks, drawn) => Object.entries(looks).filter(([style]) => drawn[style]);
    const paths = used(LINES, this.lines).map(
      ([style, look]) => `<path class="${style}" fill="none" ${look} d="${this.lines[style]}"/>`,
    );
    const texts = used(TEXTS, this.texts).map(
      ([style, look]) => `<g class="${style}" ${look}>${this.texts[style]}</g>`,
    );
    return [...paths, `<g class="paper" fill="#fff">${this.patches}</g>`, ...texts].join("");
  }
}

export function tspans(html) {
  let [text, level] = ["", 0];
  for (const [tag, piece] of pieces(html)) {
    const rise = RISE[tag] ?? 0;
    const look =
      (rise === level ? "" : ` dy="${rise - level}"`) +
      (rise ? ` font-size="${FONT.script_size}"` : "") +
      (tag === "<i>" ? ' font-style="italic"' : "");
    const words = piece.replaceAll(" ", "\u00a0");
    text += look ? `<tspan${look}>${words}</tspan>` : words;
    level = rise;
  }
  return text;
}

export function textWidth(html) {
  const ems = (character) => {
    if (FONT.narrow.includes(character)) return FONT.narrow_em;
    return character === character.toLowerCase() ? FONT.other_em : FONT.capital_em;
  };
  let width = 0;
  for (const [tag, piece] of pieces(html)) {
    for (const character of piece)
      width += (RISE[tag] ? FONT.script_size : FONT.size) * ems(character);
  }
  return width;
}

const pieces = (html) =>
  [...html.matchAll(/(<\w+>)?([^<]+)|<\/\w+>/g)].filter((m) => m[2]).map((m) => [m[1], m[2]]);
