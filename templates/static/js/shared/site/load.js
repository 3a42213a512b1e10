// Tables that the build worked out, fetched once each when they are first needed.

import { ConfigurationError } from "../atoms/reading/messages.js";

const loading = new Map();

export async function load(name) {
  if (!loading.has(name)) {
    const url = new URL(`../../../${name}`, import.meta.url);
    loading.set(
      name,
      fetch(url).then((response) => response.json()),
    );
  }
  try {
    return await loading.get(name);
  } catch {
    loading.delete(name);
    throw new ConfigurationError("A table could not be loaded. Please try again.");
  }
}
