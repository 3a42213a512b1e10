"""Finding and reading the files that a site is made from."""

import codecs
import re
from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

PACKAGE = Path(__file__).resolve().parents[1]

Report = Callable[[str], None]
Value = TypeVar("Value")

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_ENCODINGS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def unheard(_: str) -> None:
    """A report to nobody."""


class BuildError(Exception):
    """Something that the user can mend: a source file, an option or the output folder."""


def error_at(path: Path | str, line: int, complaint: str) -> BuildError:
    return BuildError(f"{path}:{line}: {complaint}")


def bundled(name: str) -> Path:
    """The project's own `content` or `templates`: in the package if installed, else beside it."""
    installed = PACKAGE / name
    return installed if installed.is_dir() else PACKAGE.parent / name


def working_site() -> Path | None:
    """The working directory, if it is a site: one that has content/site.yaml."""
    return Path() if Path("content/site.yaml").is_file() else None


def own_or_bundled(folder: Path, name: str) -> Path:
    """A content folder's file of this name, or else the project's."""
    return folder / name if (folder / name).exists() else bundled("content") / name


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise BuildError(f"{path}: cannot read it: {error.strerror}") from None


def read_text(path: Path, note: Report | None = None) -> str:
    return decoded(path, read_bytes(path), note)


def read_once(read: Callable[..., Value], path: Path, note: Report, *more: Hashable) -> Value:
    """What `read(path, note, *more)` gives. A file that has not changed is not parsed again.

    The notes are said each time. The result is shared, so it must not be changed.
    """
    notes, outcome = _parsed(read, path, read_bytes(path), more)
    for line in notes:
        note(line)
    if isinstance(outcome, BuildError):
        raise BuildError(str(outcome))
    value: Value = outcome
    return value


@lru_cache(maxsize=256)
def _parsed(
    read: Callable[..., Any], path: Path, _contents: bytes, more: tuple[Hashable, ...]
) -> tuple[list[str], Any]:
    notes: list[str] = []
    try:
        return notes, read(path, notes.append, *more)
    except BuildError as error:
        return notes, error


def decoded(path: Path, data: bytes, note: Report | None = None) -> str:
    """A file's text with \\n line ends. It is UTF-8 unless a byte-order mark says otherwise.

    Given a way to say so, it may also be Windows-1252, in which spreadsheets save.
    """
    encoding = next((name for marks, name in _ENCODINGS if data.startswith(marks)), "utf-8")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        # A file with a byte-order mark or any UTF-8 in it is damaged, not in another code.
        is_plain = encoding == "utf-8" and data.decode(errors="ignore").isascii()
        text = data.decode("cp1252", errors="replace")
        if not (note and is_plain) or "\ufffd" in text:
            complaint = f"this is not {encoding.upper()}; save it as UTF-8"
            raise error_at(path, line, complaint) from None
        note(f"{path}:{line}: this is not UTF-8, so the file was read as Windows-1252")
    if "\0" in text:
        complaint = "a NUL character, as in UTF-16 with no byte-order mark; save it as UTF-8"
        raise error_at(path, text.count("\n", 0, text.index("\0")) + 1, complaint)
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def visible_files(folder: Path, warn: Report = unheard) -> list[Path]:
    """The files below a folder in a fixed order, less hidden ones and editors' backups.

    A link to a subfolder is followed only where it stays inside and makes no loop.
    """
    root = folder.resolve()

    def below(parent: Path, passed: tuple[Path, ...]) -> Iterator[Path]:
        for path in parent.iterdir():
            if path.name[0] == "." or path.name[-1] == "~":
                continue
            if path.is_file():
                yield path
            elif not path.is_dir():
                warn(f"{path} is left out: it is no file, or a link that leads nowhere")
            elif not (real := path.resolve()).is_relative_to(root):
                warn(f"{path} is left out: it is a link out of {folder}; move its files here")
            elif real in passed:
                warn(f"{path} is left out: it is a link to a folder that holds it")
            else:
                yield from below(path, (*passed, real))

    try:
        return sorted(below(folder, (root,)), key=Path.as_posix) if folder.is_dir() else []
    except OSError as error:
        raise BuildError(f"{error.filename}: cannot read it: {error.strerror}") from None


def line_of(snippet: str, text: str) -> int:
    """The line on which the snippet first stands, however it is indented; 0 if it does not."""
    match = re.search(r"[\s>]+".join(map(re.escape, snippet.split())), text)
    return text.count("\n", 0, match.start()) + 1 if match else 0
