// The Tanabe–Sugano diagram on its page: redrawn when it must be, with a cursor that can be dragged.

import { capitalised } from "../../atoms/symbols.js";
import { FIELD_LAYOUT } from "../../spectra/constants.js";
import { fill, part } from "../controls.js";
import { brief } from "../figures/ladders.js";
import { ratioAt, tanabeSugano, xOf } from "./diagram.js";
import { tied } from "./tables.js";

export class FieldFigure {
  /** `onMove` gets the cursor's Δ/B, and whether the reader has let go. */
  constructor(matrices, onMove) {
    this.matrices = matrices;
    this.svg = part("figure").querySelector("svg");
    this.slider = part("slider").firstElementChild;
    this.reach = FIELD_LAYOUT.reach;
    part("slider").hidden = false;
    this.svg.classList.add("live");
    this.slider.addEventListener("input", () => onMove(this.slider.valueAsNumber, false));
    this.slider.addEventListener("change", () => onMove(this.slider.valueAsNumber, true));
    const follow = (event, done) => {
      if (this.svg.hasPointerCapture(event.pointerId)) onMove(this.ratioOf(event), done);
    };
    this.svg.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      this.svg.setPointerCapture(event.pointerId);
      this.start = event;
      if (event.pointerType !== "touch") follow(event, false);
    });
    this.svg.addEventListener("pointermove", (event) => {
      // A finger that moves up or down is scrolling the page.
      const sideways = Math.abs(event.clientX - this.start?.clientX) > 8;
      if (sideways) this.start = { clientX: Number.POSITIVE_INFINITY };
      if (sideways || event.pointerType !== "touch") follow(event, false);
    });
    this.svg.addEventListener("pointerup", (event) => follow(event, true));
    const download = part("figure").querySelector("a[download]");
    download.addEventListener("click", () => {
      download.href = `data:image/svg+xml,${encodeURIComponent(this.file())}`;
    });
  }

  ratioOf({ clientX }) {
    const box = this.svg.getBoundingClientRect();
    const ratio = ratioAt(((clientX - box.left) / box.width) * FIELD_LAYOUT.width, this.reach);
    return Math.min(Math.max(ratio, 0), this.reach);
  }

  /** While the cursor is dragged, the axis keeps its reach. */
  show({ delta, B, C, geometry }, states, dragged) {
    const ratio = delta / B;
    if (!dragged) {
      const doublings = Math.max(0, Math.ceil(Math.log2(ratio / FIELD_LAYOUT.reach)));
      this.reach = FIELD_LAYOUT.reach * 2 ** doublings;
    }
    const key = `${geometry} ${brief(C / B)} ${this.reach}`;
    if (key !== this.key) this.redraw(geometry, C / B);
    this.key = key;
    if (this.slider.valueAsNumber !== ratio) this.slider.value = ratio;
    this.slider.setAttribute("aria-valuetext", `${ratio.toFixed(1)}, or Δ = ${delta.toFixed(0)}`);
    const [x, { top, bottom, y, highest }] = [
      xOf(Math.min(ratio, this.reach), this.reach),
      this.scale,
    ];
    const dots = states
      .filter(({ block }) => block.multiplicity === states[0].block.multiplicity)
      .filter(({ energy }) => energy / B <= highest)
      .map(({ energy }) => `<circle cx="${x}" cy="${y(energy / B)}" r="2.2"/>`);
    fill(part("cursor"), `<path d="M${x} ${top}V${bottom}"/>${dots.join("")}`);
  }

  redraw(geometry, cOverB) {
    const { drawing, scale, crossovers } = tanabeSugano(
      this.matrices,
      geometry,
      cOverB,
      this.reach,
    );
    this.scale = scale;
    if (Number(this.slider.max) !== this.reach) this.slider.max = this.reach;
    drawing.showIn(this.svg);
    if (!part("cursor")) this.svg.insertAdjacentHTML("beforeend", '<g id="cursor"></g>');
    const turns = crossovers.map((ratio) => ratio.toFixed(1)).join(" and ");
    const caption = `${capitalised(geometry)}, for
      ${tied(`<i>C</i>/<i>B</i> = ${brief(cOverB, 3)}.`)}
      ${turns && `The spin changes at ${tied(`Δ/<i>B</i> = ${turns}.`)}`}`;
    fill(part("drawn"), caption);
    const title = `Tanabe–Sugano diagram of ${geometry} d${this.matrices.n}`;
    this.svg.setAttribute("aria-label", `${title}, for C/B = ${brief(cOverB, 3)}`);
  }

  file() {
    const copy = this.svg.cloneNode(true);
    copy.querySelector("#cursor")?.remove();
    const [title, box] = [copy.getAttribute("aria-label"), copy.viewBox.baseVal];
    box.height += 20;
    for (const side of ["width", "height"]) copy.setAttribute(side, box[side]);
    const additions = `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
      <text x="50%" y="${box.height - 7}" text-anchor="middle" font-size="10">${title}</text>`;
    copy.insertAdjacentHTML("afterbegin", additions);
    return new XMLSerializer().serializeToString(copy);
  }
}
