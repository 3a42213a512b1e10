"""Finding and reading the files that a site is made from."""

import codecs
import re
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_ENCODINGS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


class BuildError(Exception):
    """Something that the user can mend: a source file, an option or the output folder."""


def error_at(path: Path | str, line: int, complaint: str) -> BuildError:
    return BuildError(f"{path}:{line}: {complaint}")


def bundled(name: str) -> Path:
    """The project's own `content` or `templates`: in the package if installed, else beside it."""
    installed = PACKAGE / name
    return installed if installed.is_dir() else PACKAGE.parent / name


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise BuildError(f"{path}: cannot read it: {error.strerror}") from None


def read_text(path: Path) -> str:
    """A file's text with \\n line ends. It is UTF-8 unless a byte-order mark says otherwise."""
    data = read_bytes(path)
    encoding = next((name for marks, name in _ENCODINGS if data.startswith(marks)), "utf-8")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise error_at(path, line, f"this is not {encoding.upper()}; save it as UTF-8") from None
    if "\0" in text:
        complaint = "a NUL character, as in UTF-16 with no byte-order mark; save it as UTF-8"
        raise error_at(path, text.count("\n", 0, text.index("\0")) + 1, complaint)
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def visible_files(folder: Path) -> list[Path]:
    """The files below a folder in a fixed order, less hidden ones and editors' backups."""
    return [
        path
        for path in sorted(folder.rglob("*"), key=Path.as_posix)
        if not any(part[0] == "." or part[-1] == "~" for part in path.relative_to(folder).parts)
        and path.is_file()
    ]


def line_of(snippet: str, text: str) -> int:
    """The line on which the snippet first stands, however it is indented; 0 if it does not."""
    match = re.search(r"[\s>]+".join(map(re.escape, snippet.split())), text)
    return text.count("\n", 0, match.start()) + 1 if match else 0
