// What the pages with controls share: the address that keeps the values, and the one message.

import { attempt, ConfigurationError } from "../atoms/reading/messages.js";
import { typesetSentence } from "../notation/text.js";

export const part = (id) => document.getElementById(id);

export const asked = new URLSearchParams(location.search);

export function keepInAddress(values) {
  const query = `${new URLSearchParams(values)}`;
  try {
    history.replaceState(null, "", `${location.pathname}${query && "?"}${query}${location.hash}`);
  } catch {
    // Safari refuses when a key is held down; the next change catches up.
  }
}

export function clearMessage() {
  part("message").replaceChildren();
  for (const field of document.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
  }
}

export function showMessage(text, field) {
  field?.form.after(part("message"));
  field?.setAttribute("aria-invalid", "true");
  part("message").innerHTML = typesetSentence(text);
}

/** What `read` makes of a field's text. If it refuses, the reason is shown and this is undefined. */
export function readField(field, read) {
  const result = attempt(() => read(field.value));
  if (!(result instanceof ConfigurationError)) return result;
  showMessage(result.message, field);
}
