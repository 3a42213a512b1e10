"""What `serve` shows between an edit and the end of the rebuild."""

import sys

import pytest

from sitegen.notation.sources import BuildError
from sitegen.pipeline.options import checked_options
from sitegen.pipeline.render import Renderer
from sitegen.pipeline.serve import Preview
from tests.conftest import OXYGEN_LEVELS


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def start(project, warnings):
    def start(subjects=None):
        options = checked_options(project / "content", project / "templates", "", 2, subjects)
        return Preview(options, warnings.append)

    return start


@pytest.fixture
def preview(start):
    return start("terms")


def test_only_the_page_that_is_asked_for_is_rendered(project, preview, warnings, monkeypatch):
    rendered, render = [], Renderer.page
    monkeypatch.setattr(
        Renderer,
        "page",
        lambda self, x, *rest: rendered.append(x.address) or render(self, x, *rest),
    )
    (project / "content/new.md").write_text("See [p²](/p2/).\n\n|a|\n|-|\n|1|2|")
    early = preview.file("new/index.html")
    assert (b'href="../p2/"' in early, rendered) == (True, ["/new/"])
    assert (preview.catch_up(), preview.catch_up()) == (True, False)
    assert (preview.file("new/index.html"), len(warnings)) == (early, 1)
    (project / "content/new.md").unlink()
    preview.catch_up()
    assert preview.file("new/index.html") is None


def test_a_dead_link_is_shown_and_reported(project, preview):
    (project / "content/index.md").write_text("\n[Gone](/gone/)")
    assert b"Gone" in preview.file("index.html")
    with pytest.raises(BuildError, match=r"index\.md:2: the link /gone/"):
        preview.catch_up()
    assert b"Gone" in preview.file("index.html")


def test_a_page_that_cannot_be_rendered_stays_as_it_was(project, preview):
    before = preview.file("index.html")
    (project / "content/index.md").write_text("$\\nonsense$")
    assert preview.file("index.html") == before
    with pytest.raises(BuildError, match="bad formula"):
        preview.catch_up()


def test_a_rebuild_after_an_edit_does_no_physics(project, start):
    preview = start()
    (project / "content/index.md").write_text("Reworded.")
    called = set()
    sys.setprofile(lambda frame, *_: called.add(frame.f_code.co_name))
    try:
        assert preview.catch_up()
    finally:
        sys.setprofile(None)
    assert b"Reworded." in preview.file("index.html")
    assert "render" in called
    assert not called & {"eigh", "eigvalsh", "mean_energies", "verify_matrices", "verify_subshell"}


def test_an_edit_to_a_table_or_to_the_subjects_is_followed(project, start):
    def add_to_settings(line):
        (project / "content/site.yaml").write_text(f"title: T\ndescription: D\n{line}")

    add_to_settings("subjects: lines")
    preview = start()
    assert b"113.178" in preview.file("ions/o-iii/levels.csv")
    (project / "content/observed_levels.csv").write_text(OXYGEN_LEVELS.replace("113.178", "114.5"))
    assert b"114.5" in preview.file("ions/o-iii/index.html")
    preview.catch_up()
    for name in ("ions/o-iii/levels.csv", "ions/o-iii/lines.csv", "static/levels/o-iii.json"):
        assert b"114.5" in preview.file(name)
    add_to_settings("subjects: terms")
    preview.catch_up()
    assert preview.file("ions/o-iii/index.html") is None
