"""The one module that writes or deletes."""

import os
import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path

from ..reference.sources import BuildError

MARKER = ".sitegen"
MARKER_TEXT = b"sitegen made this folder. The next build replaces everything in it.\n"
# A new volume has lost+found, and a file manager leaves the others in any folder that it shows.
_STAYING = {MARKER, "lost+found", ".DS_Store", "Thumbs.db", "desktop.ini", ".directory"}


def checked_target(output: Path, sources: Iterable[Path]) -> Path:
    """The real path of the output folder, if it is safe to replace."""
    try:
        target = output.resolve()
        for source in map(Path.resolve, sources):
            if target.is_relative_to(source) or source.is_relative_to(target):
                raise BuildError(f"the output folder {output} overlaps the sources in {source}")
        if not target.exists():
            return target
        if not target.is_dir():
            raise BuildError(f"the output {output} is a file, not a folder")
        if {path.name for path in target.iterdir()} - _STAYING and not (target / MARKER).is_file():
            raise BuildError(
                f"the output folder {output} is not empty and sitegen did not make it; "
                "choose another, or empty it yourself"
            )
        if (target / ".git").exists():
            raise BuildError(f"the output folder {output} holds a .git, which a build would delete")
        if Path.cwd().is_relative_to(target):
            raise BuildError(f"a build replaces the folder {output}, so run it from outside")
    except (OSError, RuntimeError) as error:  # the second is a loop of symbolic links
        raise BuildError(f"cannot use the output folder {output}: {error}") from None
    return target


def write_site(files: Mapping[str, bytes], target: Path) -> None:
    """Write the new site into a hidden subfolder, then swap it with the old one by renaming.

    The folder itself stays, so it may be a mount point, and it keeps its owner and permissions.
    """
    try:
        with ExitStack() as undo:
            if not target.exists():
                target.mkdir(parents=True)
                undo.callback(target.rmdir)
            if not (target / MARKER).exists():
                undo.callback((target / MARKER).unlink, missing_ok=True)
                (target / MARKER).write_bytes(MARKER_TEXT)
            stale = sorted(path for path in target.iterdir() if path.name not in _STAYING)
            # Not mkdtemp: on Windows its private permissions would stay with the published files.
            work = target / f"{MARKER}-{secrets.token_hex(6)}"
            work.mkdir()
            new, old = work / "new", work / "old"
            undo.callback(_discard, work, unless_filled=old)
            old.mkdir()
            _write_files(files, new)
            moves = [(path, old / path.name) for path in stale]
            moves += [(path, target / path.name) for path in sorted(new.iterdir())]
            for source, destination in moves:
                undo.callback(_move_back, destination, source)
                source.rename(destination)
            undo.pop_all()
    except OSError as error:
        raise BuildError(f"cannot write the site to {target}: {error}") from None
    shutil.rmtree(work, ignore_errors=True)


def _move_back(moved: Path, origin: Path) -> None:
    if os.path.lexists(moved) and not os.path.lexists(origin):
        moved.rename(origin)


def _discard(work: Path, unless_filled: Path) -> None:
    """Whatever of the old site could not be moved back must not be deleted."""
    if not (unless_filled.exists() and any(unless_filled.iterdir())):
        shutil.rmtree(work, ignore_errors=True)


def _write_files(files: Mapping[str, bytes], folder: Path) -> None:
    for subfolder in sorted({name.rpartition("/")[0] for name in files}):
        (folder / subfolder).mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)
