// The form of an analysis, and the address that keeps it. The inputs stand after the #, which a
// browser sends to no server.

const form = document.getElementById("analysis");
const fields = [...form.elements].filter((field) => field.name);
const chooser = form.querySelector("[type=file]");
const MARKS = { "255,254": "utf-16le", "254,255": "utf-16be" };

const valueIn = (field) => (field.type === "checkbox" ? (field.checked ? "on" : "") : field.value);

async function update() {
  form.setAttribute("aria-busy", "true");
  await (await import("./answer.js")).answer(form);
  form.setAttribute("aria-busy", "false");
}

function changed() {
  const own = fields.filter((field) => valueIn(field) !== (field.defaultValue ?? ""));
  return own.map((field) => [field.name, valueIn(field)]);
}

function follow() {
  const kept = `${new URLSearchParams(changed())}`;
  try {
    history.replaceState(null, "", location.pathname + (kept && `#${kept}`));
  } catch {
    // Safari refuses when a key is held down; the next change catches up.
  }
  update();
}

function readAddress() {
  const asked = new URLSearchParams(location.hash.slice(1) || location.search);
  if (!fields.some((field) => asked.has(field.name))) return;
  form.reset();
  for (const field of fields.filter(({ name }) => asked.has(name))) {
    if (field.type === "checkbox") field.checked = Boolean(asked.get(field.name));
    else field.value = asked.get(field.name);
  }
  update();
}

/** As sitegen/notation/sources.py does: by its byte-order mark, or UTF-8, or Windows-1252. */
function decoded(bytes) {
  try {
    return new TextDecoder(MARKS[bytes.slice(0, 2)] ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

chooser.addEventListener("change", async () => {
  const [file] = chooser.files;
  if (!file) return;
  form.elements.bands.value = decoded(new Uint8Array(await file.arrayBuffer()));
  follow();
});
for (const field of fields) field.addEventListener("input", follow);
form.addEventListener("submit", (event) => event.preventDefault());
window.addEventListener("hashchange", readAddress);
for (const field of [chooser, form.elements.all]) field.parentElement.hidden = false;

// What was typed while this loaded, or what the browser has put back, comes before the address.
if (changed().length) follow();
else readAddress();
