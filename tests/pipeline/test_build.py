"""What a build accepts, refuses, and leaves behind."""

import codecs
import os
import shutil
import subprocess
import sys

import pytest

from sitegen.cli import main
from sitegen.pipeline import progress
from tests.built import contents, page


def test_the_same_bytes_in_any_locale_or_time_zone_and_for_any_jobs(build, project):
    foreign = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "TZ": "Asia/Tokyo"}
    command = [sys.executable, "-m", "sitegen", "build", "--max-l", "2", "--jobs", "3"]
    environment = os.environ | foreign | {"PYTHONHASHSEED": "7"}
    summary = subprocess.check_output(command, env=environment, cwd=project)
    assert len(summary.splitlines()) == 1
    build("--max-l", "2", subjects="all")
    assert contents(project / "_site") == contents(project / "out")


def test_a_site_in_the_working_directory_is_used_and_named(project, monkeypatch, capsys):
    monkeypatch.chdir(project)
    (project / "templates/pages/prose.html").write_text("mine")
    (project / "templates/jj_index.html").write_text("also mine")
    (project / "templates/pages/jj_index.html").unlink()
    assert main(["build", "--max-l", "0", "--subjects", "terms", "--output", "out"]) == 0
    assert "the content in content/ and the templates in templates/" in capsys.readouterr().out
    assert (page(project, "insets"), page(project, "jj")) == ("mine", "also mine")
    shutil.rmtree(project / "templates")
    assert main(["build", "--max-l", "0", "--subjects", "terms", "--output", "out"]) == 0
    assert "the built-in templates" in capsys.readouterr().out
    assert "Test tables" in page(project, "insets")


def test_an_impossible_ground_state_is_flagged(build, project):
    with (project / "content/ground_states.csv").open("a") as table:
        table.write("C,1,1s2 2s2 2p,2P*<9/2>,NIST\n")
    build()
    assert page(project, "elements/c").count("Flagged") == 1
    assert "Flagged" not in page(project, "elements/he")


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.replace("\n", "\r").encode("utf-16-be"),
    ],
)
def test_however_the_content_is_saved(build, project, save):
    build(output="plain")
    for path in [*(project / "content").glob("*.*"), project / "templates/base.html"]:
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert build()[0] == 0
    assert contents(project / "out") == contents(project / "plain")


SETTINGS = "title: T\ndescription: D\n"


@pytest.mark.parametrize(
    ("file", "text", "where", "words"),
    [
        ("content/site.yaml", "title: T\ndescription: a: b\n", 2, "broken YAML"),
        ("content/site.yaml", SETTINGS + "titel: x\n", 3, "unknown key 'titel'"),
        ("content/site.yaml", SETTINGS + "title: x\n", 3, "twice"),
        ("content/site.yaml", 'title: T\ndescription: "\\ud800"', 2, "half a character"),
        ("content/site.yaml", SETTINGS.encode("utf-16-le"), 1, "no byte-order mark"),
        ("content/site.yaml", "", 1, "'title' is missing"),
        ("content/site.yaml", "- a\n", 1, "key: value"),
        ("content/site.yaml", "title: T\ndescription: [a]\n", 2, "expected text"),
        ("content/site.yaml", "title: T\ndescription: \x07\n", 2, "broken YAML"),
        ("content/site.yaml", SETTINGS + "navigation:\n- title: A\n  url: /\n", 5, "unknown key"),
        ("content/site.yaml", SETTINGS + "navigation:\n- title: A\n  path: /no/\n", 5, "not exist"),
        (
            "content/site.yaml",
            SETTINGS + "navigation:\n- {title: A, path: 'javascript:x'}",
            4,
            "path",
        ),
        ("content/site.yaml", b"title: T\ndescription: Land\xe9\n", 2, "UTF-8"),
        ("content/a.md", "---\nauthor: B\ntitel: A\n---\n", 3, "did you mean 'title'"),
        ("content/a.md", "---\nTitle: A\n---\n", 2, "did you mean 'title'"),
        ("content/a.md", "\n<img srcset='/p2/ 1x, gone.png 2x'>", 2, "gone.png"),
        ("content/a.md", "\n<video src='/p2/' poster=gone.png></video>", 2, "gone.png"),
        ("content/a.md", "\n<IFRAME title='a > b' SRC='gone/'></IFRAME>", 2, "gone/"),
        ("content/a.md", "<!-- <p id='x'> -->\n\n[x](#x)", 3, "no such anchor"),
        ("content/a.md", "[x](site.yaml)", 1, "does not exist"),
        ("content/a.md", "---\ntitle: A\n", 1, "no closing"),
        ("content/a.md", "---\ntitle: A\n---\n\nSee $\\nonsense$.\n", 5, "bad formula"),
        ("content/a.md", "# A\n\n- item\n\n    $$\n    \\frac{1\n    $$\n", 5, "bad formula"),
        ("content/a.md", "# A\n\n$$ x\n", 3, "not closed"),
        ("content/a.md", "# A\n\n{{ nothing }}\n", 3, "unknown inset"),
        ("content/a.md", "# A\n\n[x](/d5/)\n", 3, "does not exist"),
        ("content/a.md", "# A\n\n[x](../p2/#nowhere)\n", 3, "no such anchor"),
        ("content/a.md", "# A\n\n[x](../../p2/)\n", 3, "does not exist"),
        ("content/a.md", "# A\n\n<img src='gone.png'>\n", 3, "does not exist"),
        ("templates/pages/shell.html", "\n{{ misspelt }}", 2, "'misspelt' is undefined"),
        ("templates/pages/shell.html", "\n\n{% if %}", 3, "Expected an expression"),
        ("templates/insets/letters.html", "{{ letters.nope }}", 1, "nope"),
        ("templates/pages/shell.html", "{% include 'gone.html' %}", 1, "gone.html"),
    ],
)
def test_a_mistake_is_reported_with_file_and_line(build, project, file, text, where, words):
    (project / file).write_bytes(text if isinstance(text, bytes) else text.encode())
    status, message = build()
    assert status == 2
    assert f"{project / file}:{where}: " in message
    assert words in message
    assert len(message.splitlines()) == 1
    assert not (project / "out").exists()


def test_a_path_written_twice(build, project):
    (project / "content/p2.md").write_text("# Mine\n")
    status, message = build()
    assert status == 2
    assert "p2/index.html would be written twice" in message


def test_users_text_stays_text(build, project):
    (project / "content/site.yaml").write_text("title: <b>A & B</b> {{ x }}\ndescription: No\n")
    (project / "content/a.md").write_text(
        '---\ntitle: 1.10 <i>\ndescription: \'"><a href="/x/">\'\n---\n'
        'From $5 to $6, or \\$x\\$. `{{ x }} $y$ <a href="/no/"> d⁵` [1] d⁵\n',
        encoding="utf-8",
    )
    assert build()[0] == 0
    html = page(project, "a")
    assert "<title>1.10 &lt;i&gt; · &lt;b&gt;A &amp; B&lt;/b&gt; {{ x }}</title>" in html
    assert 'content="&#34;&gt;&lt;a href=&#34;/x/&#34;&gt;"' in html
    assert (
        'From $5 to $6, or $x$. <code>{{ x }} $y$ &lt;a href="/no/"&gt; d⁵</code> [1] d<sup>5</sup>'
    ) in html


def test_own_templates_fall_back_on_the_projects(build, project):
    (project / "few/static").mkdir(parents=True)
    (project / "few/static/site.css").write_text("@media print{#search{}}")
    assert build("--templates", str(project / "few"))[0] == 0
    assert (project / "out/static/site.css").read_text() == "@media print{#search{}}"
    assert 'id="compact"' in page(project, "p2")


def test_a_content_folder_needs_only_site_yaml(build, project):
    (project / "few").mkdir()
    (project / "few/site.yaml").write_text(SETTINGS)
    (project / "few/About.md").write_text("# Who we are\n\nWrite to <terms@example.org>.\n")
    assert build("--content", str(project / "few"))[0] == 0
    assert "<title>Who we are · T</title>" in page(project, "about")
    assert "Ce I" in page(project, "exceptions")


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_on_a_terminal_only(build, monkeypatch, terminal):
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    assert ("Rendering: 1 of" in build()[1]) == terminal


def test_markdown_at_the_address_of_a_subject_is_kept(build, project):
    addresses = ["energies", "ions", "ions/o-iii", "p2/parentage", "lanthanides"]
    for address in addresses:
        (path := project / f"content/{address}.md").parent.mkdir(exist_ok=True)
        path.write_text(f"# Our notes\n\nOn {address}.\n")
    assert build(subjects="energies,levels")[0] == 0
    for address in addresses:
        assert f"<h2>Our notes</h2>\n<p>On {address}.</p>" in page(project, address)


def test_a_script_that_imports_in_vain_is_named(build, project):
    assert len(build()[1].splitlines()) == 1
    (project / "templates/static/js/mine.js").write_text('import { A } from "./atoms/gone.js";')
    status, message = build()
    assert (status, "mine.js imports /static/js/atoms/gone.js" in message) == (0, True)
