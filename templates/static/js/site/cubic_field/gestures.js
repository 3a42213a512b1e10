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
