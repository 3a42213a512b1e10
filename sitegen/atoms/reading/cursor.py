"""A place in normalised text, and the notes made on the way there."""

import re

from .messages import quote, say
from .syntax import pattern


class Cursor:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.notes: list[str] = []

    @property
    def rest(self) -> str:
        return self.text[self.position :]

    def peek(self, name: str, position: int | None = None) -> re.Match[str] | None:
        return pattern(name).match(self.text, self.position if position is None else position)

    def take(self, name: str) -> re.Match[str] | None:
        if match := self.peek(name):
            self.position = match.end()
        return match

    def since(self, start: int) -> str:
        return self.text[start : self.position]

    def piece_at(self, name: str, start: int) -> str:
        match = self.peek(name, start)
        return match[0] if match else self.since(start)

    def note(self, key: str, piece: str = "", **values: object) -> None:
        if (note := say(key, piece=quote(piece), **values)) not in self.notes:
            self.notes.append(note)
