import pytest

from sitegen import subjects

TINY = "tests.pipeline.tiny_subject"


@pytest.fixture
def tiny(project, monkeypatch):
    """Adds a subject as a maintainer would: a package, a template, and a line in the list."""
    (project / "templates/pages/tiny.html").write_text("{{ process }}")
    monkeypatch.setattr(subjects, "PACKAGES", [*subjects.PACKAGES, TINY])
