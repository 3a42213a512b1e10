// Mirrors sitegen/atoms/reading/cursor.py.

import { quote, say } from "./messages.js";
import { matchAt } from "./syntax.js";

export class Cursor {
  position = 0;
  notes = [];

  constructor(text) {
    this.text = text;
  }

  get rest() {
    return this.text.slice(this.position);
  }

  peek(name, position = this.position) {
    return matchAt(name, this.text, position);
  }

  take(name) {
    const match = this.peek(name);
    if (match) this.position += match[0].length;
    return match;
  }

  since(start) {
    return this.text.slice(start, this.position);
  }

  pieceAt(name, start) {
    return this.peek(name, start)?.[0] ?? this.since(start);
  }

  note(key, piece = "", values = {}) {
    const note = say(key, { piece: quote(piece), ...values });
    if (!this.notes.map(String).includes(`${note}`)) this.notes.push(note);
    return note;
  }
}
