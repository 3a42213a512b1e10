// Mirrors sitegen/site/figures/drawing.py, for figures that follow what the reader types.

import { LINES, TEXTS } from "../../spectra/constants.js";

const RISE = { "<sup>": -4, "<sub>": 2.5 };

const labelsIn = new WeakMap();

const short = (value) => Math.round(value * 10) / 10;

export class Drawing {
  constructor() {
    this.lines = {};
    this.texts = {};
  }

  line(style, ...points) {
    let path = `${this.lines[style] ?? ""}M`;
    for (const point of points) path += `${short(point[0])} ${short(point[1])} `;
    this.lines[style] = path;
  }

  text(style, [x, y], html, anchor = "start", turned = false) {
    const transform = turned
      ? `translate(${Math.round(x + 4)} ${Math.round(y)}) rotate(-90)`
      : `translate(${Math.round(x)} ${Math.round(y + 4)})`;
    this.texts[style] ??= [];
    this.texts[style].push({ key: `${anchor} ${html}`, html, anchor, transform });
  }

  /** Setting text is most of a redraw's time, so a label that is there already is only moved. */
  showIn(svg) {
    if (!labelsIn.has(svg)) {
      const all = (looks, tag) => Object.entries(looks).map(([style, look]) => tag(style, look));
      svg.innerHTML = [
        ...all(LINES, (style, look) => `<path class="${style}" fill="none" ${look}/>`),
        ...all(TEXTS, (style, look) => `<g class="${style}" ${look}></g>`),
      ].join("");
      labelsIn.set(svg, {});
    }
    for (const style of Object.keys(LINES)) {
      const [path, d] = [svg.querySelector(`path.${style}`), this.lines[style] ?? ""];
      if (path.getAttribute("d") !== d) path.setAttribute("d", d);
    }
    const labels = labelsIn.get(svg);
    for (const style of Object.keys(TEXTS)) {
      const [group, spare] = [svg.querySelector(`g.${style}`), labels[style] ?? []];
      labels[style] = (this.texts[style] ?? []).map((text) => placed(text, spare, group));
      for (const { element } of spare) element.remove();
    }
  }
}

function placed({ key, html, anchor, transform }, spare, group) {
  const found = spare.findIndex((label) => label.key === key);
  if (found < 0) {
    // It is the g that moves, since moving the text itself would set it again.
    const text = `<g><text text-anchor="${anchor}">${tspans(html)}</text></g>`;
    group.insertAdjacentHTML("beforeend", text);
  }
  const label = found < 0 ? { key, element: group.lastElementChild } : spare.splice(found, 1)[0];
  if (label.transform !== transform) label.element.setAttribute("transform", transform);
  return { ...label, transform };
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
      const words = piece.replaceAll(" ", "\u00a0");
      text += look ? `<tspan${look}>${words}</tspan>` : words;
      level = rise;
    }
  }
  return text;
}
