// Mirrors sitegen/notation/tables.py.

import { ConfigurationError, quote, wording } from "../atoms/reading/messages.js";
import { whole } from "./quantities.js";
import {
  EMPTY_LINE,
  FORMS,
  MESSAGES,
  MOST_LINES_IN_A_ROW,
  MOST_TITLE_LINES,
  TWO_READINGS,
} from "./table_constants.js";

const { say } = wording(MESSAGES);

export const atLine = (line, complaint) => `Line ${line}: ${complaint}`;

export const errorAt = (line, complaint) => new ConfigurationError(atLine(line, complaint));

export const wrongFieldCount = (line, expected, found) =>
  errorAt(line, say("field_count", { expected, found }));

export const starts = (pattern, text) => new RegExp(`^(?:${pattern})`).test(text);

export const everywhere = (pattern) => new RegExp(pattern, "g");

const count = (text, piece) => text.split(piece).length - 1;

export const folded = (text) =>
  text.normalize("NFKC").replace(/[−–]/g, "-").toLowerCase().trim().replace(/\s+/g, " ");

/** { headerLine, header, delimiter, rows }; a row is [line, cells]. */
export function readGrid(text, faults, delimiters) {
  const lines = text.split("\n");
  const places = [...lines.keys()].filter((place) => !starts(EMPTY_LINE, lines[place]));
  let nearest = [1, faults([])];
  for (const place of places.slice(0, MOST_TITLE_LINES)) {
    const rank = (delimiter) => (delimiter.includes(" ") ? 1 : -count(lines[place], delimiter));
    for (const delimiter of [...delimiters].sort((a, b) => rank(a) - rank(b))) {
      const header = fields(lines[place], delimiter);
      const found = faults(header);
      if (!found.length) {
        return {
          headerLine: place + 1,
          header,
          delimiter,
          rows: rowsOf(lines, place + 1, delimiter, header.length),
        };
      }
      if (found.length < nearest[1].length) nearest = [place + 1, found];
    }
  }
  throw errorAt(nearest[0], nearest[1][0]);
}

function rowsOf(lines, start, delimiter, width) {
  const rows = [];
  for (let first = start, end; first < lines.length; first = end) {
    end = first + 1;
    if (starts(EMPTY_LINE, lines[first])) continue;
    if (count(lines[first], '"') % 2) end = endOfRow(lines, first, delimiter, width);
    rows.push([first + 1, fields(lines.slice(first, end).join(" "), delimiter)]);
  }
  return rows;
}

function endOfRow(lines, first, delimiter, width) {
  for (let end = first + 2; end <= Math.min(first + MOST_LINES_IN_A_ROW, lines.length); end++) {
    const own = lines.slice(first, end);
    if (own.filter((text) => count(text, delimiter) >= width - 1).length > 1) break;
    if (count(own.join(""), '"') % 2 === 0) return end;
  }
  return first + 1;
}

function fields(text, delimiter) {
  if (delimiter.includes(" ")) return text.trim().split(new RegExp(`\\s{${delimiter.length},}`));
  // A cell in quotes, perhaps as a spreadsheet's formula, and whatever follows up to the delimiter.
  const cell = new RegExp(`(?: *=?"((?:[^"]|"")*)"?)?([^${delimiter}]*)([${delimiter}]|$)`, "y");
  const cells = [];
  for (let goesOn = true; goesOn; ) {
    const [, quoted = "", rest, ending] = cell.exec(text);
    cells.push((quoted.replaceAll('""', '"') + rest).trim().replace(/^="(.*)"$/, "$1"));
    goesOn = Boolean(ending);
  }
  return cells;
}

const NAMES = { ".": "point", ",": "comma" };

const plainOf = (text) => text.replace(/(\d)[\s'’](?=\d{3}\b)/g, "$1").replaceAll("−", "-");

const marksOf = (plain) => Object.keys(FORMS).filter((mark) => whole(FORMS[mark], plain));

export class Numbers {
  constructor(cells, note) {
    const plains = cells.map(plainOf);
    const shown = new Set(
      plains
        .map(marksOf)
        .filter((marks) => marks.length === 1)
        .flat(),
    );
    this.mark = shown.size === 1 ? [...shown][0] : null;
    this.pointsPartThousands = plains.some(
      (x) => whole(FORMS[","], x) && x.includes(".") && x.includes(","),
    );
    this.note = note;
    this.noted = new Set();
  }

  spelled(line, text) {
    const plain = plainOf(text);
    let [mark] = marksOf(plain);
    if (!mark) throw errorAt(line, say("no_number", { piece: quote(text) }));
    const unsure = whole(TWO_READINGS, plain);
    if (unsure) mark = this.decide(line, text, unsure.groups.mark);
    return plain.replaceAll(mark === "." ? "," : ".", "").replace(mark, ".");
  }

  decide(line, piece, own) {
    if (own === this.mark || (own === "." && !this.mark)) return own;
    if (!this.mark) throw errorAt(line, say("two_readings", { piece }));
    const mark = own === "," || this.pointsPartThousands ? this.mark : ".";
    if (!this.noted.has(own)) {
      this.noted.add(own);
      const reading = mark === own ? "be a decimal point" : "part thousands";
      this.note(
        atLine(
          line,
          say("mark_taken", { piece, reading, marks: NAMES[this.mark], own: NAMES[own] }),
        ),
      );
    }
    return mark;
  }
}
