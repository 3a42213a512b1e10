// The figure on the page: its cursor, the gestures that move it, and the lines that light up.

import { capitalised, raised } from "../shared/atoms/symbols.js";
import { typeset } from "../shared/notation/text.js";
import { part } from "../shared/site/controls.js";
import { pathOf, tspans } from "../shared/site/figures/drawing.js";
import { brief } from "../shared/site/figures/ladders.js";
import { keyOf } from "../shared/spectra/cubic_field.js";
import { FIELD_LAYOUT } from "./constants.js";
import { between, tanabeSugano } from "./diagram.js";
import { tied } from "./tables.js";

// The Tanabe–Sugano diagram on its page: redrawn when it must be, with a cursor and a lit line.

const NEAR = 9; // how far from a line it can be pointed at

export class FieldFigure {
  /**
   * `onMove` gets the cursor's Δ/B, and whether the reader has let go. `onPoint` gets the key of
   * the state that is pointed at, and whether it was tapped.
   */
  constructor(matrices, { onMove, onPoint, onResize }) {
    this.matrices = matrices;
    this.reach = FIELD_LAYOUT.reach;
    const [narrow, wide] = part("figure").querySelectorAll("svg");
    wide.remove();
    this.svg = narrow;
    this.svg.classList.add("live");
    // As the style sheet chooses between the two that the build drew.
    this.isWide = matchMedia("(min-width: 34rem)");
    this.isWide.addEventListener("change", onResize);
    this.slider = part("slider").firstElementChild;
    part("slider").hidden = false;
    this.slider.addEventListener("input", () => onMove(this.slider.valueAsNumber, false));
    this.slider.addEventListener("change", () => onMove(this.slider.valueAsNumber, true));
    followPointer(this.svg, {
      lineAt: (event) => this.lineAt(event),
      onMove: (event, done) => onMove(this.ratioAt(event), done),
      onPoint,
    });
    const download = part("figure").querySelector("a[download]");
    download.addEventListener("click", () => {
      download.href = `data:image/svg+xml,${encodeURIComponent(this.file())}`;
    });
  }

  pointOf({ clientX, clientY }) {
    const box = this.svg.getBoundingClientRect();
    return [clientX - box.left, clientY - box.top].map((x) => (x * this.choice.width) / box.width);
  }

  ratioAt(event) {
    const { left, right } = this.drawn.frame;
    return this.reach * Math.min(Math.max((this.pointOf(event)[0] - left) / (right - left), 0), 1);
  }

  lineAt(event) {
    const [x, y] = this.pointOf(event);
    let nearest = { distance: NEAR };
    for (const { key, strokes } of this.drawn.shown) {
      for (const { points } of strokes) {
        const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
        if (x < xs[0] || x > xs[xs.length - 1]) continue;
        const [here, next] = [x, x + 1].map((at) => between(at, xs, ys));
        const distance = Math.abs(here - y) / Math.hypot(1, next - here);
        if (distance < nearest.distance - 1e-6) nearest = { distance, key };
      }
    }
    return nearest.key;
  }

  /** While the cursor is dragged, the axis keeps its reach. */
  show({ delta, B, C, geometry }, states, { all, dragged }) {
    const ratio = delta / B;
    if (!dragged) {
      const doublings = Math.max(0, Math.ceil(Math.log2(ratio / FIELD_LAYOUT.reach)));
      this.reach = FIELD_LAYOUT.reach * 2 ** doublings;
    }
    const width = this.isWide.matches ? FIELD_LAYOUT.wide : FIELD_LAYOUT.narrow;
    const choice = { geometry, cOverB: Number(brief(C / B, 9)), reach: this.reach, width, all };
    if (JSON.stringify(choice) !== JSON.stringify(this.choice)) this.redraw(choice);
    this.slider.value = ratio;
    this.slider.setAttribute("aria-valuetext", `${ratio.toFixed(1)}, or Δ = ${delta.toFixed(0)}`);

    const { frame, shown } = this.drawn;
    const x = frame.x(Math.min(ratio, this.reach));
    const inFrame = states.filter(({ energy }) => energy / B <= frame.scale.highest);
    this.dots = new Map(
      inFrame.map((state) => [keyOf(state), [x, frame.scale.y(state.energy / B)]]),
    );
    const dots = shown
      .filter(
        ({ block, key }) =>
          block.multiplicity === states[0].block.multiplicity && this.dots.has(key),
      )
      .map(({ key }) => dot(this.dots.get(key), 2.6));
    const upright = `<path d="M${x} ${frame.scale.top}V${frame.scale.bottom}"/>`;
    part("cursor").innerHTML = upright + dots.join("");
  }

  /** Any state can be lit, whether its line is drawn or not. With no key, none is. */
  light(key) {
    const strokes = this.drawn.curves.find((curve) => curve.key === key)?.strokes ?? [];
    const line = strokes.map(({ points }) => `<path d="${pathOf(points)}"/>`).join("");
    part("lit").innerHTML = line + (this.dots.has(key) ? dot(this.dots.get(key), 4.5) : "");
  }

  redraw(choice) {
    const { geometry, cOverB, width } = choice;
    this.choice = choice;
    this.drawn = tanabeSugano(this.matrices, choice);
    const { drawing, frame, crossovers } = this.drawn;
    this.svg.viewBox.baseVal.width = width;
    this.svg.innerHTML = `<g id="lit"></g>${drawing.markup()}<g id="cursor"></g>`;
    this.slider.max = this.reach;
    const margins = [frame.left, width - frame.right].map((x) => `${(100 * x) / width}%`);
    part("slider").style.marginInline = margins.join(" ");
    const turns = crossovers.map((ratio) => ratio.toFixed(1)).join(" and ");
    part("drawn").innerHTML = `${capitalised(geometry)}, for
      ${tied(`<i>C</i>/<i>B</i> = ${brief(cOverB, 3)}.`)}
      ${turns && `The spin changes at ${tied(`Δ/<i>B</i> = ${turns}.`)}`}`;
    part("selection")?.toggleAttribute("hidden", choice.all);
    const title = `Tanabe–Sugano diagram of ${geometry} d${raised(this.matrices.n)}`;
    this.svg.setAttribute("aria-label", `${title}, for C/B = ${brief(cOverB, 3)}`);
  }

  /** Always at the width of a slide. */
  file() {
    const copy = this.svg.cloneNode();
    const [title, box] = [copy.getAttribute("aria-label"), copy.viewBox.baseVal];
    box.width = FIELD_LAYOUT.wide;
    box.height += 20;
    for (const side of ["width", "height"]) copy.setAttribute(side, box[side]);
    const { drawing } = tanabeSugano(this.matrices, { ...this.choice, width: box.width });
    copy.innerHTML = `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
      ${drawing.markup()}<text x="4" y="${box.height - 7}" font-size="11">${tspans(typeset(title))}</text>`;
    return new XMLSerializer().serializeToString(copy);
  }
}

const dot = ([x, y], radius) => `<circle cx="${x}" cy="${y}" r="${radius}"/>`;

// What a mouse or a finger means on the diagram: pointing at a line, or moving the cursor.

const DRAG = 6; // pixels sideways, after which a press is no tap

/** `lineAt` gives the line under an event, if any. `onMove` is also told when the reader lets go. */
export function followPointer(svg, { lineAt, onPoint, onMove }) {
  let press = null;
  svg.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    svg.setPointerCapture(event.pointerId);
    press = { x: event.clientX, line: lineAt(event), dragging: false };
  });
  svg.addEventListener("pointermove", (event) => {
    if (!press) {
      onPoint(lineAt(event), false);
      return;
    }
    // A finger that moves up or down is scrolling the page.
    press.dragging ||= Math.abs(event.clientX - press.x) > DRAG;
    if (press.dragging) onMove(event, false);
  });
  svg.addEventListener("pointerup", (event) => {
    if (press?.line && !press.dragging) onPoint(press.line, true);
    else if (press) onMove(event, true);
    press = null;
  });
  svg.addEventListener("pointercancel", () => {
    press = null;
  });
  svg.addEventListener("pointerleave", () => onPoint(undefined, false));
}

// Which state is lit, in the diagram and in the table alike.

/** `show` gets the key of the state to light. Returns what the diagram calls as it is pointed at. */
export function followLight(show) {
  const lit = {};
  /** A tap holds the light until the next; a second one on the same state puts it out. */
  const onPoint = (key, tapped) => {
    if (tapped) lit.tapped = key === lit.tapped ? undefined : key;
    lit.pointed = tapped ? undefined : key;
    show(lit.pointed ?? lit.tapped);
  };
  const table = part("states");
  const keyAt = ({ target }) => target.closest("tr")?.dataset.state;
  for (const type of ["pointerover", "focusin"]) {
    table.addEventListener(type, (event) => onPoint(keyAt(event), false));
  }
  for (const type of ["pointerleave", "focusout"]) {
    table.addEventListener(type, () => onPoint(undefined, false));
  }
  table.addEventListener("click", (event) => onPoint(keyAt(event), true));
  return onPoint;
}
