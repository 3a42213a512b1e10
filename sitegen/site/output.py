"""The one module that writes or deletes."""

import shutil
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from ..reference.sources import BuildError

MARKER = ".sitegen"
MARKER_TEXT = b"sitegen made this folder. The next build replaces everything in it.\n"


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
        if any(target.iterdir()) and not (target / MARKER).is_file():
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
    """Write the new site beside the old one, then swap the two by renaming."""
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        work = Path(tempfile.mkdtemp(prefix=f".{target.name}.sitegen-", dir=target.parent))
        new, old = work / "new", work / "old"
        try:
            _write_files({**files, MARKER: MARKER_TEXT}, new)
            if target.exists():
                target.rename(old)
            new.rename(target)
        finally:
            if old.exists() and not target.exists():
                old.rename(target)  # should this fail too, the old site stays in `work`
            shutil.rmtree(work, ignore_errors=True)
    except OSError as error:
        raise BuildError(f"cannot write the site to {target}: {error}") from None


def _write_files(files: Mapping[str, bytes], folder: Path) -> None:
    for subfolder in sorted({name.rpartition("/")[0] for name in files}):
        (folder / subfolder).mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)
