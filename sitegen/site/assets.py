"""The files under /static/ that are copied from the templates."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..reference.sources import read_bytes, visible_files


def assets(folders: Sequence[Path]) -> Iterator[tuple[str, bytes]]:
    """(address, data) of each file. Of two files with one name, the earlier folder's is taken."""
    paths = {
        path.relative_to(folder).as_posix(): path
        for folder in reversed(folders)
        for path in visible_files(folder / "static")
    }
    for name, path in paths.items():
        yield f"/{name}", read_bytes(path)
