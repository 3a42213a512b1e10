// What every page gets from JavaScript: copy buttons, a shortcut for the search field, and folds.

for (const button of document.querySelectorAll("button[data-copy]")) {
  const label = button.textContent;
  button.hidden = !button.dataset.copy;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(button.dataset.copy);
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren(label), 1500);
    } catch {
      // Pages on plain HTTP have no clipboard.
      window.prompt("Copy this:", button.dataset.copy);
    }
  });
}

const search = document.querySelector("#search");
search?.addEventListener("submit", async (event) => {
  event.preventDefault();
  // The calculator explains whatever cannot be read here.
  const page = await import("./terms/search_field.js")
    .then(({ pageFor }) => pageFor(search.elements.q.value))
    .catch(() => null);
  if (page) location.assign(new URL(`../../${page}`, import.meta.url));
  else search.submit();
});

// For browsers in which the style sheet cannot open folded sections for printing.
window.addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("details:not([open])")];
  const setOpen = (open) => {
    for (const details of folded) details.open = open;
  };
  setOpen(true);
  window.addEventListener("afterprint", () => setOpen(false), { once: true });
});

// Not every browser opens the fold that an address points into.
function revealTarget() {
  for (const fold of document.querySelectorAll("details:not([open])")) {
    if (fold.matches(":target") || fold.querySelector(":target")) fold.open = true;
  }
}
window.addEventListener("hashchange", revealTarget);
window.addEventListener("load", revealTarget);
