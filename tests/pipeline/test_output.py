"""What a build replaces, and what it leaves alone."""

from pathlib import Path

import pytest

from sitegen.notation.sources import BuildError
from sitegen.pipeline.output import staging_folder, write_file
from tests.built import contents


def test_no_stale_page_stays(build, project):
    build("--max-l", "2", "--base-url", "https://example.org", subjects="energies")
    assert (project / "out/d9/terms.json").exists()
    build()
    build(output="fresh")
    assert contents(project / "out") == contents(project / "fresh")
    assert not (project / "out/sitemap.xml").exists()
    assert {path.name for path in project.iterdir()} == {"content", "templates", "out", "fresh"}


@pytest.mark.parametrize(
    "output",
    ["mine", "mine/notes.txt", "mine/notes.txt/x", "content/new", "templates", ".", "link"],
)
def test_folders_that_are_not_ours_are_left_alone(build, project, output):
    (project / "mine").mkdir()
    (project / "mine/notes.txt").write_text("precious")
    (project / "link").symlink_to(project / "content")
    before = contents(project)
    assert build(output=output)[0] == 2
    assert contents(project) == before


def test_an_empty_folder_is_used_but_a_repository_in_it_is_kept(build, project):
    (project / "out").mkdir()
    assert build()[0] == 0
    (project / "out/.git").mkdir()
    assert build()[0] == 2


OLD = {"index.html": b"old", "a/index.html": b"a", "gone/index.html": b"gone"}
NEW = {"index.html": b"new", "a/index.html": b"A", "b/index.html": b"b"}


def write_site(files, target):
    with staging_folder(target, []) as folder:
        for name, data in files.items():
            write_file(folder, name, data)


def fail(monkeypatch, method, failure, calls_that_fail):
    real, calls = getattr(Path, method), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) in calls_that_fail:
            raise failure
        return real(*arguments)

    monkeypatch.setattr(Path, method, failing)


@pytest.mark.parametrize(
    ("failure", "raised"),
    [
        (OSError(28, "No space left"), BuildError),
        (KeyboardInterrupt("No space"), KeyboardInterrupt),
    ],
)
@pytest.mark.parametrize(
    ("method", "call"), [("write_bytes", 2), *(("rename", call) for call in range(1, 7))]
)
def test_a_failed_write_leaves_the_old_site_whole(
    tmp_path, monkeypatch, method, call, failure, raised
):
    write_site(OLD, tmp_path)
    before = contents(tmp_path), sorted(tmp_path.iterdir())
    fail(monkeypatch, method, failure, [call])
    with pytest.raises(raised, match="No space"):
        write_site(NEW, tmp_path)
    assert (contents(tmp_path), sorted(tmp_path.iterdir())) == before


def test_a_failed_first_write_leaves_nothing(tmp_path, monkeypatch):
    fail(monkeypatch, "rename", OSError(5, "Lost"), [2])
    with pytest.raises(BuildError, match="Lost"):
        write_site(NEW, tmp_path / "in/here")
    assert not list(tmp_path.iterdir())


def test_what_cannot_be_moved_back_is_not_deleted(tmp_path, monkeypatch):
    write_site(OLD, tmp_path)
    fail(monkeypatch, "rename", OSError(5, "Lost"), range(5, 99))
    with pytest.raises(BuildError, match="Lost"):
        write_site(NEW, tmp_path)
    assert set(OLD.values()) <= set(contents(tmp_path).values())


def test_the_folder_stays_and_its_parent_is_untouched(build, project):
    """So it may be a mount point, or stand in a read-only folder."""
    out = project / "out"
    (out / "lost+found").mkdir(parents=True)
    out.chmod(0o2750)

    def identity():
        return out.stat().st_ino, out.stat().st_mode, project.stat().st_mtime_ns

    before = identity()
    assert (build()[0], build()[0]) == (0, 0)
    assert identity() == before
    assert (out / "lost+found").is_dir()


@pytest.mark.parametrize("name", [".DS_Store", "Thumbs.db"])
def test_a_folder_with_only_a_file_managers_file_is_empty(build, project, name):
    (project / "out").mkdir()
    (project / "out" / name).write_text("")
    assert build()[0] == 0


def test_the_site_is_staged_in_an_ordinary_folder(tmp_path, monkeypatch):
    """On Windows, a file keeps the permissions of the folder that it was made in."""
    (tmp_path / "ordinary").mkdir()
    modes, rename = set(), Path.rename

    def watching(source, destination):
        modes.add(source.parents[1].stat().st_mode)
        return rename(source, destination)

    monkeypatch.setattr(Path, "rename", watching)
    write_site(NEW, tmp_path / "out")
    assert modes == {(tmp_path / "ordinary").stat().st_mode}


def test_a_file_that_is_put_into_an_empty_folder_during_a_build_is_kept(tmp_path):
    with pytest.raises(BuildError, match="not empty"), staging_folder(tmp_path, []) as folder:
        write_file(folder, "index.html", b"new")
        (tmp_path / "notes.txt").write_bytes(b"precious")
    assert contents(tmp_path) == {Path("notes.txt"): b"precious"}


def test_a_build_that_another_overtakes_publishes_no_part_of_its_site(tmp_path):
    with pytest.raises(BuildError, match="another build"), staging_folder(tmp_path, []) as folder:
        write_file(folder, "index.html", b"slow")
        write_site(NEW, tmp_path)
        overtaking = contents(tmp_path)
        write_file(folder, "a/index.html", b"slow")
    assert contents(tmp_path) == overtaking


def test_what_a_killed_first_build_left_does_not_bar_the_next(tmp_path):
    (tmp_path / ".sitegen-0123456789ab/new").mkdir(parents=True)
    write_site(NEW, tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {".sitegen", "a", "b", "index.html"}
