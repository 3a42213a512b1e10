// The parameters on an ion's page. The matrices and the solver load only once one is changed.

const form = document.getElementById("own");

async function update(isOpening = false) {
  (await import("./own_parameters.js")).follow(form, isOpening);
}

form.hidden = false;
document.getElementById("invitation").hidden = false;
document.getElementById("given").hidden = true;
form.addEventListener("input", () => update());
form.addEventListener("reset", () => setTimeout(update)); // it fires before the fields are reset
form.addEventListener("submit", (event) => event.preventDefault());
if (location.search) update(true);
