"""A site of some subjects only, and the list that says which there are."""

import re

import pytest

from sitegen import subjects
from tests.built import contents, page, read

# A file of each subject. They are the addresses in the manual.
PAGES = {
    "terms": "d2/index.html",
    "energies": "d2/energies/index.html",
    "ligand-field": "d2/ligand-field/index.html",
    "levels": "ions/o-iii/index.html",
    "lines": "lines/index.html",
    "judd-ofelt": "static/js/judd_ofelt/page.js",
}
SETTINGS = "title: T\ndescription: D\n"


def built_subjects(project):
    return {name for name, file in PAGES.items() if (project / "out" / file).exists()}


@pytest.mark.parametrize(
    ("named", "brought"),
    [
        ("terms", ""),
        ("energies", ""),
        ("ligand-field", ""),
        ("levels", ""),
        ("lines", "levels"),
        ("judd-ofelt", "levels"),
    ],
)
def test_each_subject_stands_with_only_those_that_it_needs(build, project, named, brought):
    """The build fails at a dead link; here the scripts' own imports are followed too."""
    assert build("--max-l", "2", subjects=named)[0] == 0
    assert built_subjects(project) == {"terms", named, brought} - {""}
    for script in (project / "out").rglob("*.js"):
        for imported in re.findall(r' from "(.+?)"', script.read_text(encoding="utf-8")):
            assert (script.parent / imported).is_file(), (script, imported)


def test_a_subjects_files_are_the_same_without_the_others(build, project):
    build("--max-l", "2", subjects="all", output="all")
    build("--max-l", "2", subjects="ligand-field,levels")
    every, some = contents(project / "all"), contents(project / "out")
    data = [path for path in some if path.suffix in (".csv", ".json", ".svg", ".tex")]
    assert len(data) > 100
    assert [path for path in data if some[path] != every[path]] == []


def test_what_leads_into_a_subject_that_is_left_out(build, project):
    (project / "content/site.yaml").write_text(
        SETTINGS + "navigation:\n- {title: Ions, path: /ions/}\n- {title: Energy, path: /energies/}"
    )
    (project / "content/a.md").write_text(
        "[The *ions*](/ions/#model), [O III](../ions/o-iii/index.html?F2=1), [lines](/lines), "
        "[![Dieke & co](/lanthanides/dieke.svg)](/lanthanides/), [kept](/p2/energies/), "
        '`<a href="/ions/">code</a>`'
    )
    assert build(subjects="energies")[0] == 0
    assert (
        '<p>The <em>ions</em>, O III, lines, Dieke &amp; co, <a href="../p2/energies/">kept</a>, '
        '<code>&lt;a href="/ions/"&gt;code&lt;/a&gt;</code></p>'
    ) in page(project, "a")
    home = page(project, "")
    assert ("Energy</a>" in home, "Energies and parentage" in home) == (True, True)
    assert not re.search("Ions|Real ions|From a measurement|5007", home)
    tabs = re.search('<nav class="tabs".*?</nav>', page(project, "p2"), re.DOTALL)[0]
    assert re.findall('">(.+)</a>', tabs) == ["Terms", "Energies", "Parentage"]
    build()
    assert 'class="tabs"' not in page(project, "p2")


def test_the_owners_page_at_such_an_address_stands_by_itself(build, project):
    (project / "content/ions.md").write_text("# Ours\n\n## Notes\n\n[up](#notes)")
    (project / "content/a.md").write_text("[ours](/ions/) [theirs](/ions/#model)")
    assert build()[0] == 0
    assert '<a href="#notes">up</a>' in page(project, "ions")
    assert '<a href="../ions/">ours</a> theirs' in page(project, "a")


@pytest.mark.parametrize(
    ("line", "option", "expected"),
    [
        ("subjects: [Energies, lines]", None, "terms, energies, levels, lines"),
        ("subjects:\n  - ligand field\n  - terms", None, "terms, ligand-field"),
        ("subjects: energies, ligand_field", None, "terms, energies, ligand-field"),
        ("subjects: lines", "energies", "terms, energies"),
    ],
)
def test_site_yaml_chooses_unless_the_option_does(build, project, line, option, expected):
    (project / "content/site.yaml").write_text(SETTINGS + line)
    assert build("--max-l", "0", subjects=option)[1].endswith(f"; subjects: {expected}\n")


@pytest.mark.parametrize(
    ("line", "option", "words"),
    [
        ("subjects:\n- terms\n- ions", None, "site.yaml:5: there is no subject 'ions'"),
        ("subjects: []", None, "site.yaml:3: no subject is named"),
        ("subjects: {a: b}", None, "site.yaml:3: no subject is named"),
        ("", "terms lines", "--subjects: there is no subject 'terms lines'; part them with commas"),
        ("", ",", "--subjects: no subject is named"),
    ],
)
def test_a_wrong_choice(build, project, line, option, words):
    (project / "content/site.yaml").write_text(SETTINGS + line)
    status, message = build(subjects=option)
    assert (status, words in message) == (2, True), message


@pytest.mark.parametrize(
    ("package", "command", "gone"),
    [
        ("lines", "transition", {"lines"}),
        ("ligand_field", "field", {"ligand-field"}),
        ("levels", "integrals", {"levels", "lines", "judd-ofelt"}),
    ],
)
def test_removing_a_line_from_the_list(build, run, project, monkeypatch, package, command, gone):
    rest = [name for name in subjects.PACKAGES if name != f"sitegen.subjects.{package}"]
    monkeypatch.setattr(subjects, "PACKAGES", rest)
    status, message = build("--max-l", "2", subjects=None)
    assert (status, built_subjects(project)) == (0, PAGES.keys() - gone)
    assert message.count("is left out: it needs levels") == len(gone) - 1
    assert "invalid choice" in run(command, "Fe3+")[2]
    assert run("check", "Fe3+", "6S")[0] == 0


def test_adding_a_subject(build, run, project, tiny):
    assert build(subjects="tiny")[0] == 0
    assert '<a href="../p2/tiny/">Tiny</a>' in page(project, "p2")
    assert "<pre>¹(S D) ³P!</pre>" in page(project, "p2")
    assert read(project / "out", "p2/tiny/tiny.txt") == "beside"
    assert read(project / "out", "tiny.txt") == "0 1 4 9"
    assert "ANSWER = 42" in read(project / "out", "static/js/tiny/constants.js")
    assert run("square", "12") == (0, "144\n", "")
