// Picking a term lights up its four cells in the microstate table and shows its arithmetic.
// Every number is read from that table.

const table = document.querySelector("#microstate-counts");
const picker = document.querySelector("#picker");
const arithmetic = document.querySelector("#arithmetic");
const SIGNS = ["plus", "minus", "minus", "plus"];

const headings = table.tHead.rows[0].cells;
const columns = [...table.querySelectorAll("[data-multiplicity]")].reverse();
const rows = [...table.querySelectorAll("[data-letter]")].reverse();

// The next higher M_L is the row above, and the next higher M_S the column to the left.
function corners(row, { cellIndex }) {
  const above = row.previousElementSibling;
  return [cellIndex, cellIndex - 1].flatMap((index) => [row.cells[index], above.cells[index]]);
}

function count(cells) {
  const [own, above, beside, across] = cells.map((cell) => BigInt(cell.textContent));
  return own - above - beside + across;
}

function show(name, cells) {
  for (const cell of table.querySelectorAll(".plus, .minus")) cell.classList.remove(...SIGNS);
  for (const [index, cell] of cells.entries()) cell.classList.add(SIGNS[index]);
  const operators = [" −", " −", " +", ""];
  const calls = cells.map((cell, index) => {
    const place = [cell.parentNode.cells[0], headings[cell.cellIndex]];
    const numbers = place.map((heading) => heading.textContent.replace("+", "")).join(", ");
    return `<span class="tied"><i>A</i>(${numbers})${operators[index]}</span>`;
  });
  const values = cells.map(
    (cell, index) => `<span class="${SIGNS[index]}">${cell.textContent}</span>${operators[index]}`,
  );
  const result = count(cells);
  const absent = result ? "" : `, so there is no ${name}`;
  arithmetic.innerHTML = `<span>${name}: ${calls.join(" ")}</span>
    <span>= ${values.join(" ")} = <b>${result}</b>${absent}</span>`;
  centre(cells[0], table.parentNode);
}

// Scrolls the box alone: scrollIntoView would move the page away from the picker.
function centre(element, box) {
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  box.scrollBy(
    inner.left - outer.left - (outer.width - inner.width) / 2,
    inner.top - outer.top - (outer.height - inner.height) / 2,
  );
}

function choice(row, column) {
  const { multiplicity } = column.dataset;
  const letter = row.dataset.letter.replace(/[[\]]/g, "");
  const name = `<sup>${multiplicity}</sup>${letter}${table.dataset.mark}`;
  const cells = corners(row, column);
  const label = document.createElement("label");
  label.innerHTML = `<input type="radio" name="term">${name}`;
  label.classList.toggle("absent", !count(cells));
  const input = label.firstChild;
  input.value = multiplicity + row.dataset.letter;
  input.ariaLabel = `${multiplicity} ${letter}${count(cells) ? "" : ", absent"}`;
  input.checked = cells.every((cell, index) => cell.classList.contains(SIGNS[index]));
  input.addEventListener("change", () => show(name, cells));
  return label;
}

picker.innerHTML = `<fieldset><legend>Pick a term. A dashed one does not occur.</legend>
  <div class="rows"></div></fieldset>`;
const choices = picker.querySelector(".rows");
for (const column of columns) {
  const line = document.createElement("div");
  line.append(...rows.map((row) => choice(row, column)));
  choices.append(line);
}
picker.hidden = false;
centre(picker.querySelector(":checked"), choices);
centre(table.querySelector(".minus"), table.parentNode);
