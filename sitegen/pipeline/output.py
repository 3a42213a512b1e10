"""The one module that writes or deletes."""

import os
import re
import secrets
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..notation.sources import BuildError

MARKER = ".sitegen"
MARKER_TEXT = b"sitegen made this folder. The next build replaces everything in it.\n"
# A new volume has lost+found, and a file manager leaves the others in any folder that it shows.
_STAYING = {MARKER, "lost+found", ".DS_Store", "Thumbs.db", "desktop.ini", ".directory"}
_WORK_FOLDER = re.compile(rf"{re.escape(MARKER)}-[0-9a-f]{{12}}")


@contextmanager
def staging_folder(output: Path, sources: Sequence[Path]) -> Iterator[Path]:
    """A hidden subfolder of the output, in which to write the new site.

    If the block ends well, what it wrote is swapped with the old site by renaming. If not, all is
    as it was. The output folder itself stays, so it may be a mount point, and it keeps its owner
    and permissions.
    """
    target = _checked_target(output, sources)
    # Not mkdtemp: on Windows its private permissions would stay with the published files.
    work = target / f"{MARKER}-{secrets.token_hex(6)}"
    new, old = work / "new", work / "old"
    with ExitStack() as undo:
        with _errors_of_writing(target):
            for folder in reversed([target, *target.parents]):
                if not folder.exists():
                    undo.callback(_remove_if_empty, folder)
                    folder.mkdir(exist_ok=True)
            undo.callback(_discard, work, unless_filled=old)
            for folder in (work, new, old):
                folder.mkdir()
        yield new
        _checked_target(output, sources)  # it may have been filled meanwhile
        if not old.is_dir():
            raise BuildError(f"another build has replaced {output} meanwhile; its site stays")
        with _errors_of_writing(target):
            _swap(target, new, old, undo)
        undo.pop_all()
    shutil.rmtree(work, ignore_errors=True)


def write_file(folder: Path, name: str, data: bytes) -> None:
    """Into the staging folder."""
    path = folder / name
    with _errors_of_writing(folder.parents[1]):
        if not path.parent.is_dir():
            path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)


@contextmanager
def _errors_of_writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BuildError(f"cannot write the site to {target}: {error}") from None


def _swap(target: Path, new: Path, old: Path, undo: ExitStack) -> None:
    """Moves the target's files into `old`, and those of `new` into their place."""
    if not (target / MARKER).exists():
        undo.callback((target / MARKER).unlink, missing_ok=True)
        (target / MARKER).write_bytes(MARKER_TEXT)
    stale = [path for path in target.iterdir() if path.name not in _STAYING and path != new.parent]
    moves = [(path, old / path.name) for path in sorted(stale)]
    moves += [(path, target / path.name) for path in sorted(new.iterdir())]
    for source, destination in moves:
        undo.callback(_move_back, destination, source)
        source.rename(destination)


def _checked_target(output: Path, sources: Iterable[Path]) -> Path:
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
        names = {path.name for path in target.iterdir() if not _WORK_FOLDER.fullmatch(path.name)}
        if names - _STAYING and not (target / MARKER).is_file():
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


def _move_back(moved: Path, origin: Path) -> None:
    if os.path.lexists(moved) and not os.path.lexists(origin):
        try:
            moved.rename(origin)
        except OSError as error:
            raise BuildError(f"cannot move {moved} back to {origin}: {error}") from None


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _discard(work: Path, unless_filled: Path) -> None:
    """Whatever of the old site could not be moved back must not be deleted."""
    if not (unless_filled.exists() and any(unless_filled.iterdir())):
        shutil.rmtree(work, ignore_errors=True)
