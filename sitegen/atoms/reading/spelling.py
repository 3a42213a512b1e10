"""Unicode, LaTeX and HTML spellings brought down to one plain form."""

import re
import unicodedata

from ..errors import ConfigurationError
from ..limits import MAX_LENGTH
from .messages import refusal
from .syntax import AFTER_FOLDING, BEFORE_FOLDING, ENTITIES, pattern


def normalise(text: str) -> str:
    r"""Plain text in which ``^{…}`` and ``_{…}`` mark what was raised or lowered.

    >>> normalise(r"$\mathrm{1s}^{2}$ 2s² 2p<sup>3</sup>")
    '1s^{2} 2s^{2} 2p^{3}'
    """
    if not isinstance(text, str):
        raise ConfigurationError(f"Expected text, not {type(text).__name__}.")
    if len(text) > MAX_LENGTH:
        raise refusal("too_long", limit=MAX_LENGTH)
    text = _rewrite(pattern("entity").sub(_entity, text), BEFORE_FOLDING)
    text = _rewrite(unicodedata.normalize("NFKC", text), AFTER_FOLDING)
    return _drop_grouping_braces(text).strip(" ")


def _entity(match: re.Match[str]) -> str:
    if match["name"]:
        return ENTITIES.get(match["name"], match[0])
    code = int(match["decimal"]) if match["decimal"] else int(match["hex"], 16)
    return chr(code) if code < 0xD800 else match[0]


def _rewrite(text: str, rules: list[tuple[str, str]]) -> str:
    for expression, replacement in rules:
        text = re.sub(expression, replacement, text, flags=re.ASCII)
    return text


def _drop_grouping_braces(text: str) -> str:
    characters = list(text)
    opened: list[int] = []
    for position, character in enumerate(text):
        if character == "{":
            opened.append(position)
        elif character == "}" and opened:
            start = opened.pop()
            if text[start - 1 : start] not in ("^", "_"):
                characters[start] = characters[position] = ""
    return "".join(characters)


def flattened(plain: str) -> str:
    """Normalised text without the marks of what was raised."""
    return re.sub(r"[\^{}]", "", plain)
