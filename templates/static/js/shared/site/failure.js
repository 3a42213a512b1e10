// Set in the page itself, in syntax that any browser reads: if a script cannot load or run, the
// page says so instead of staying blank.

function reportFailure(event) {
  var isScript = event.target === window || event.target.tagName === "SCRIPT";
  var place = document.querySelector("[role=alert]");
  if (!isScript || !place) return;
  place.className = "";
  place.textContent =
    "This page’s script failed. Reload the page, or try a newer browser; the tables need no script.";
}

window.addEventListener("error", reportFailure, true);
window.addEventListener("unhandledrejection", reportFailure);
