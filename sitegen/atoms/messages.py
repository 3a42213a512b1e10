"""Tables of messages. Python and the pages' scripts fill in the same sentences, by their keys."""

import re

from .errors import ConfigurationError
from .limits import MAX_QUOTE

UNPRINTABLE = r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"


class Messages(dict[str, str]):
    """Sentences by their keys, each with {gaps} for its values.

    >>> Messages({"overfull": "{piece} holds {most} at most."}).say("overfull", piece="2p", most=6)
    '2p holds 6 at most.'
    """

    def say(self, key: str, **values: object) -> str:
        return self[key].format(**values)

    def refusal(self, key: str, piece: str = "", **values: object) -> ConfigurationError:
        """The sentence as an error to raise. `piece` is the typed text that it is about."""
        return ConfigurationError(self.say(key, piece=quote(piece), **values))


def quote(piece: str) -> str:
    """Typed text made fit to repeat in a message: short, and without control characters."""
    shown = re.sub(UNPRINTABLE, "\ufffd", piece[:MAX_QUOTE])
    return shown + "…" if len(piece) > MAX_QUOTE else shown
