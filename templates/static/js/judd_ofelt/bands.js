// Mirrors sitegen/subjects/judd_ofelt/bands.py.

import { attempt, ConfigurationError, quote } from "../shared/atoms/reading/messages.js";
import { whole } from "../shared/notation/quantities.js";
import { UNITS } from "../shared/notation/quantity_constants.js";
import {
  atLine,
  errorAt,
  everywhere,
  folded,
  Numbers,
  readGrid,
  starts,
  wrongFieldCount,
} from "../shared/notation/tables.js";
import {
  BAND_DELIMITERS,
  CELL_PATTERNS,
  HEADING_PATTERNS,
  INDEX_RANGE,
  MOST_BANDS,
  NAMES,
  POSITION_RANGE,
  ROW_PATTERNS,
  STRENGTH_UNITS,
  STRENGTHS,
  VALUE_RANGE,
} from "./constants.js";
import { say } from "./messages.js";

// A column is { place, heading, unit, power }.

const tidy = (text) => text.trim().replace(/\s+/g, " ");

export function columnsIn(header) {
  const parts = header.map((heading, place) => ({ place, heading, ...partsOf(heading) }));
  const measured = parts.filter(({ unit }) => !new RegExp(HEADING_PATTERNS.calculated).test(unit));
  const found = {};
  for (const [name, spellings] of Object.entries(NAMES)) {
    const spelling = spellings.find((each) => measured.some(({ bare }) => whole(each, bare)));
    if (!spelling) continue;
    const own = measured.filter(({ bare }) => whole(spelling, bare));
    found[name] = own.map((column) => ({ ...column, unit: unitOf(name, spelling, column.unit) }));
  }
  return found;
}

function partsOf(heading) {
  let text = tidy(
    folded(heading).replace(everywhere(HEADING_PATTERNS.markup), (mark) =>
      mark === "_" ? " " : "",
    ),
  );
  if (new RegExp(HEADING_PATTERNS.arrow).test(text)) return { bare: text, unit: "", power: 0 };
  const scale = new RegExp(HEADING_PATTERNS.scale);
  const power = Number(scale.exec(text)?.groups.power ?? 0);
  text = text.replace(scale, " ").trim();
  let parted = whole(HEADING_PATTERNS.name_and_unit, text).groups;
  if (!parted.unit && !whole("nm|cm-1", parted.name)) {
    parted = whole(HEADING_PATTERNS.trailing_unit, text)?.groups ?? parted;
  }
  const unit = tidy(parted.unit.replace(everywhere(HEADING_PATTERNS.brackets), " "));
  return { bare: parted.name.trim() || unit, unit, power };
}

function unitOf(name, spelling, stated) {
  const unit = stated
    .replace(everywhere(HEADING_PATTERNS.no_unit), "")
    .replace(/^[ ,]+|[ ,]+$/g, "");
  if (name !== "position") return unit;
  if (!unit) return spelling === NAMES.position[0] ? "nm" : "cm⁻¹";
  return Object.keys(UNITS).find((own) => whole(UNITS[own].spellings, unit)) ?? unit;
}

export function joinedWords(words) {
  const headings = [];
  for (const word of words) {
    const last = headings.at(-1);
    const isOpen = last?.split(/[([]/).length > last?.split(/[)\]]/).length;
    if (headings.length && (isOpen || starts(HEADING_PATTERNS.continues, folded(word)))) {
      headings[headings.length - 1] += ` ${word}`;
    } else {
      headings.push(word);
    }
  }
  return headings;
}

// A band is { line, level, wavenumber, strength, error, n }.

export const plain = (cell) => folded(cell).replace(everywhere(CELL_PATTERNS.markup), "").trim();

export const isBlank = (cell) => Boolean(whole(CELL_PATTERNS.blank, plain(cell)));

const numberParts = (text) => whole(CELL_PATTERNS.number, text).groups;

const mantissa = (text) => numberParts(text).digits + (numberParts(text).power ? "e0" : "");

export class RowReader {
  constructor(columns, kind, rows, note) {
    this.columns = columns;
    this.kind = kind;
    const numeric = Object.keys(columns).filter((name) => name !== "level");
    const texts = rows.flatMap((cells) =>
      numeric.flatMap((name) => valueAndError(this.cell(cells, name))),
    );
    this.numbers = new Numbers(texts.map(mantissa), note);
  }

  band(line, cells) {
    const wavenumber = this.wavenumber(line, cells);
    const [typed, ownError] = valueAndError(this.cell(cells, this.kind));
    const strength = this.positive(line, "strength", typed) / 10 ** this.columns[this.kind].power;
    return {
      line,
      level: cells[this.columns.level?.place] ?? "",
      wavenumber,
      strength,
      error: this.error(line, cells, strength, ownError),
      n: this.index(line, cells),
    };
  }

  wavenumber(line, cells) {
    const [text, { power, unit }] = [this.cell(cells, "position"), this.columns.position];
    const position = this.positive(line, "position", text) * 10 ** power;
    const { factor, is_wavelength } = UNITS[unit];
    const wavenumber = is_wavelength ? factor / position : position * factor;
    if (wavenumber < POSITION_RANGE[0] || wavenumber > POSITION_RANGE[1]) {
      throw errorAt(line, say("bad_position", { piece: quote(text), unit }));
    }
    return wavenumber;
  }

  cell(cells, name) {
    return plain(cells[this.columns[name]?.place] ?? "");
  }

  error(line, cells, strength, own) {
    const [text, column] = [this.cell(cells, "error").replace(/^±/, "").trim(), this.columns.error];
    const { power } = this.columns[this.kind];
    if (isBlank(text)) return own ? this.positive(line, "error", own) / 10 ** power : null;
    const value = this.positive(line, "error", text.replace(/%$/, "").trim());
    if ((text + column.unit).includes("%")) return (strength * value) / 100;
    return value / 10 ** (column.power || numberParts(text).power ? column.power : power);
  }

  index(line, cells) {
    const text = this.cell(cells, "n");
    if (isBlank(text)) return null;
    const [[low, high], index] = [INDEX_RANGE, this.positive(line, "index", text)];
    if (index < low || index > high)
      throw errorAt(line, say("bad_index_in_row", { low, high, piece: quote(text) }));
    return index;
  }

  positive(line, name, text) {
    const [{ digits, power = 0 }, piece] = [numberParts(text), quote(text)];
    if (!whole(CELL_PATTERNS.digits, digits))
      throw errorAt(line, say(text ? "no_value" : "missing", { name, piece }));
    const value = Number(
      `${this.numbers.spelled(line, mantissa(text)).replace(/e0$/, "")}e${power}`,
    );
    if (!(value > VALUE_RANGE[0] && value < VALUE_RANGE[1]))
      throw errorAt(line, say("not_positive", { name, piece }));
    return value;
  }
}

function valueAndError(text) {
  const both = whole(CELL_PATTERNS.with_error, text)?.groups;
  if (!both) return [text, ""];
  const [value, error] = [both.value, both.error].map((part) => part + (both.rest ?? ""));
  const shared = !numberParts(value).power && numberParts(error).power;
  return [value + (shared ? `e${shared}` : ""), error];
}

/** { kind, bands, leftOut } */
export function readBands(text, note) {
  const grid = readGrid(text, headerFaults, BAND_DELIMITERS);
  const [header, allRows] = headerAndRows(grid);
  const columns = chosen(grid.headerLine, header);
  const kind = STRENGTHS.find((name) => name in columns);
  note(columnsNote(header, columns));
  const listed = allRows.filter((row) => isBand(row, note));
  const hasNoStrength = ([, cells]) => isBlank(cells[columns[kind].place] ?? "?");
  const rows = listed.filter((row) => !hasNoStrength(row));
  if (!rows.length || rows.length > MOST_BANDS) {
    throw errorAt(
      grid.headerLine,
      say(rows.length ? "too_many_bands" : "no_bands", { limit: MOST_BANDS }),
    );
  }
  const reader = new RowReader(
    columns,
    kind,
    rows.map(([, cells]) => cells),
    note,
  );
  const bands = rows.map(([line, cells]) =>
    attempt(() => {
      requireWidth(line, cells, header.length, grid.delimiter.includes(" "));
      return reader.band(line, cells);
    }),
  );
  const faults = bands.filter((band) => band instanceof Error);
  if (faults.length) throw new ConfigurationError(faults.map((fault) => fault.message).join("\n"));
  return { kind, bands, leftOut: listed.filter(hasNoStrength).map(([line]) => line) };
}

const headerFaults = (cells) => faultsIn({ ...columnsIn(cells), ...columnsIn(joinedWords(cells)) });

function faultsIn(found) {
  const lacking = [
    !found.position && "no_position",
    !STRENGTHS.some((x) => found[x]) && "no_strength_column",
  ].filter(Boolean);
  return (lacking.length === 2 ? ["no_header", ...lacking] : lacking).map((key) => say(key));
}

function headerAndRows({ header: typed, delimiter, rows }) {
  if (delimiter.includes(" ")) {
    const header = delimiter === " " ? joinedWords(typed) : typed;
    const hasLevelsFirst = columnsIn(header).level?.some(({ place }) => place === 0);
    return [
      header,
      rows.map(([line, cells]) => [line, spaced(cells, header.length, hasLevelsFirst)]),
    ];
  }
  if (!rows.length || rows[0][1].some((cell) => starts(ROW_PATTERNS.datum, plain(cell))))
    return [typed, rows];
  const below = rows[0][1].map((cell) => (isBlank(cell) ? "" : cell));
  return [typed.map((above, place) => `${above} ${below[place] ?? ""}`.trim()), rows.slice(1)];
}

function spaced(cells, width, hasLevelsFirst) {
  const words = cells
    .join(" ")
    .replace(everywhere(ROW_PATTERNS.gap_in_number), "$1")
    .trim()
    .split(/\s+/);
  const cut = words.length - width + 1;
  return hasLevelsFirst && cut >= 0 ? [words.slice(0, cut).join(" "), ...words.slice(cut)] : words;
}

function chosen(line, header) {
  const found = columnsIn(header);
  const [fault] = faultsIn(found);
  if (fault) throw errorAt(line, fault);
  const kind = STRENGTHS.find((name) => name in found);
  const columns = {};
  for (const [name, [first, second]] of Object.entries(found)) {
    if (name !== kind && STRENGTHS.includes(name)) continue;
    if (second)
      throw errorAt(
        line,
        say("two_columns", { name, first: quote(first.heading), second: quote(second.heading) }),
      );
    columns[name] = first;
  }
  const badUnit = ({ heading }, unit) =>
    errorAt(line, say("bad_unit", { piece: quote(heading), unit }));
  if (!Object.keys(UNITS).includes(columns.position.unit))
    throw badUnit(columns.position, "nm or cm⁻¹");
  const [spelling, unit] = STRENGTH_UNITS[kind];
  if (columns[kind].unit && !whole(spelling, columns[kind].unit))
    throw badUnit(columns[kind], unit);
  return columns;
}

function columnsNote(header, columns) {
  const used = Object.entries(columns).map(([name, { heading, unit, power }]) => {
    const meaning =
      name === "position"
        ? `the position in ${unit}`
        : name + (power ? ` in units of 1e-${power}` : "");
    return say("column", { piece: quote(heading), name: meaning });
  });
  const places = Object.values(columns).map(({ place }) => place);
  const others = header
    .filter((x, place) => x && !places.includes(place))
    .map((x) => `“${quote(x)}”`);
  const read = say("columns_read", { columns: used.join(", ") });
  return others.length ? `${read} ${say("columns_unused", { columns: others.join(", ") })}` : read;
}

function isBand([line, cells], note) {
  const first = cells.find(Boolean) ?? "";
  if (!starts(ROW_PATTERNS.footer, folded(first))) return true;
  note(atLine(line, say("not_a_band", { piece: quote(first) })));
  return false;
}

function requireWidth(line, cells, expected, isSpaced) {
  if (isSpaced && cells.length !== expected) throw errorAt(line, say("spaced_count", { expected }));
  if (cells.slice(expected).some(plain)) throw wrongFieldCount(line, expected, cells.length);
}
