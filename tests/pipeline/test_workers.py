"""A build in several processes: whatever goes wrong, the old site is whole and no worker stays."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
import traceback
from contextlib import suppress
from functools import partial

import pytest

from sitegen.pipeline.workers import just_call, started_workers
from tests.built import contents, page
from tests.conftest import TESTS
from tests.pipeline.conftest import TINY

# With no guard around the call, as a user's script may well be.
SCRIPT = f"""
import sys
from sitegen import cli, subjects
subjects.PACKAGES.append("{TINY}")
sys.exit(cli.main("build --subjects tiny --max-l 1 --jobs 2 --output out".split()))
"""


def whole(folder):
    return contents(folder), sorted(folder.iterdir())


@pytest.fixture
def old_site(build, project, tiny):
    assert build()[0] == 0
    return whole(project / "out")


def test_the_pages_are_rendered_by_workers(build, project, tiny):
    assert build("--jobs", "2", subjects="tiny")[0] == 0
    assert int(page(project, "p2/tiny")) != os.getpid()
    assert not multiprocessing.active_children()


def test_each_worker_has_one_blas_thread(monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "8")
    with started_workers(None, 2) as workers:
        assert list(workers.map(just_call, [partial(os.getenv, "OPENBLAS_NUM_THREADS")])) == ["1"]


@pytest.mark.parametrize(
    ("file", "text", "words"),
    [
        ("templates/pages/tiny.html", "\n{{ misspelt }}", "tiny.html:2: 'misspelt' is undefined"),
        ("content/a.md", "\n\n$\\nonsense$", "a.md:3: bad formula"),
        ("mood", "wrong", "the tiny numbers differ"),
        ("mood", "die", "a worker process ended abruptly"),
    ],
)
def test_a_worker_that_fails(build, project, old_site, file, text, words):
    (project / file).write_text(text)
    status, message = build("--jobs", "2", subjects="tiny")
    assert (status, words in message, len(message.splitlines())) == (2, True, 1), message
    assert whole(project / "out") == old_site
    assert not multiprocessing.active_children()


def test_a_fault_in_a_workers_code_shows_its_file_and_line(build, project, old_site):
    (project / "mood").write_text("raise")
    with pytest.raises(ZeroDivisionError) as caught:
        build("--jobs", "2", subjects="tiny")
    shown = "".join(traceback.format_exception(caught.value))
    assert f'{os.sep}tiny_subject{os.sep}__init__.py", line ' in shown
    assert whole(project / "out") == old_site
    assert not multiprocessing.active_children()


@pytest.fixture
def waiting_build(project, old_site):
    """A build in a process group of its own, one of whose workers is in the middle of a page."""
    if os.name != "posix":
        pytest.skip("signals are sent to a process group")
    (project / "mood").write_text("wait")
    (project / "script.py").write_text(SCRIPT)
    with subprocess.Popen(
        [sys.executable, "script.py"],
        cwd=project,
        env=os.environ | {"PYTHONPATH": str(TESTS.parent)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,
    ) as process:
        try:
            while not (project / "waiting").exists():
                assert process.poll() is None, process.stdout.read()
                time.sleep(0.02)
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def output_once_all_have_ended(process):
    """Every worker holds the pipe too, so it closes only when the last of them has gone."""
    return process.communicate(timeout=30)[0]


@pytest.mark.parametrize("how", ["Ctrl-C", "Ctrl-C while a worker hangs", "kill"])
def test_an_interrupted_build(project, old_site, waiting_build, how):
    assert list((project / "out").glob(".sitegen-*/new/**/index.html"))
    if how == "kill":
        waiting_build.terminate()
    else:
        os.killpg(waiting_build.pid, signal.SIGINT)
    if "hangs" not in how:
        (project / "waiting").unlink()
    assert (output_once_all_have_ended(waiting_build), waiting_build.returncode) == (b"", 130)
    assert whole(project / "out") == old_site


def test_workers_end_with_a_build_that_is_killed_outright(project, old_site, waiting_build):
    waiting_build.kill()
    output_once_all_have_ended(waiting_build)
    assert contents(project / "out").items() >= old_site[0].items()
