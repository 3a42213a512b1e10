"""Which tables of data a command uses."""

from pathlib import Path

from ..reference.sources import Report, bundled, working_site


def tables_folder(note: Report) -> Path:
    """The content of the site in the working directory, which is named; or the built-in one."""
    site = working_site()
    folder = site / "content" if site else bundled("content")
    if folder.resolve() != bundled("content").resolve():
        note(f"Tables in {folder}/ were used, where it has them.")
    return folder
