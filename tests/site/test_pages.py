"""The full site, as it is published."""

import gzip
import re
import shutil
import subprocess
from urllib.parse import unquote, urldefrag, urljoin
from urllib.request import Request, urlopen
from xml.etree import ElementTree

import html5lib
import pytest

from tests.built import Links, by_id, cells, text, tree


def test_no_dead_link_or_anchor_and_no_orphan_under_repo(site, site_url):
    pages, wanted, queue = {}, set(), {site_url, f"{site_url}404.html"}
    while queue:
        url = queue.pop()
        is_page = url.endswith(("/", ".html"))
        with urlopen(Request(url, method="GET" if is_page else "HEAD")) as response:
            assert (response.headers.get_content_type() == "text/html") == is_page, url
            page = pages[url] = Links(response.read().decode())
        assert len(page.ids) == len(set(page.ids)), url
        assert not [link for link in page.loaded if "//" in link], url
        for link in {link for link in page.links if not link.startswith("https://")}:
            target, anchor = urldefrag(urljoin(url, link))
            target = target.partition("?")[0]
            assert target.startswith(site_url), (url, link)
            if target not in pages:
                queue.add(target)
            wanted |= {(target, unquote(anchor))} if anchor else set()
    assert not [(url, anchor) for url, anchor in wanted if anchor not in pages[url].ids]
    assert sum(url.endswith("/") for url in pages) == len(list(site.rglob("index.html")))


def test_every_page_has_its_own_title_and_description(site):
    heads = [path.read_text(encoding="utf-8")[:1000] for path in site.rglob("*.html")]
    for pattern in ("<title>(.+)</title>", 'name="description" content="(.+)"'):
        assert len({re.search(pattern, head)[1] for head in heads}) == len(heads)


def test_pages_of_every_kind_parse_strictly(site):
    """Parsing is slow, so of pages that share a template only some are taken."""
    deeper = (
        "[spdf]",
        "[spd]?",
        "h11",
        "??[a-z]*",
        "jj",
        "[pdf]3/*",
        "h2/*",
        "jj/*",
        "elements/[cw]*",
        "ions/pr-*",
        "ions/[en]?-iv/*",
        "lines",
        "ions/fe-i*",
        "guide/*",
    )
    patterns = ("*.html", *(f"{folder}/index.html" for folder in deeper))
    paths = [path for pattern in patterns for path in site.glob(pattern)]
    parser = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False)
    for path in paths:
        assert parser.parse(path.read_text(encoding="utf-8")).find(".//h1") is not None


def test_weight(site):
    def gzipped(*paths):
        return sum(len(gzip.compress(path.read_bytes())) for path in paths)

    assert max(map(gzipped, site.rglob("*.html"))) < 40_000


def test_no_script_looks_behind(site):
    """Safari before 16.4 cannot load a regular expression that does."""
    scripts = [path.read_text(encoding="utf-8") for path in site.rglob("*.js")]
    assert any("(?<n>" in script for script in scripts)
    assert not [script for script in scripts if "(?<=" in script or "(?<!" in script]


def test_sitemap_and_canonical_links(site):
    listed = {node.text for node in ElementTree.parse(site / "sitemap.xml").findall(".//{*}loc")}
    folders = {path.relative_to(site.parent).parent for path in site.rglob("index.html")}
    assert listed == {f"https://example.org/{folder.as_posix()}/" for folder in folders}
    canonical = tree(site, "d5").find(".//link[@rel='canonical']")
    assert canonical.get("href") == "https://example.org/repo/d5/"


def test_element_pages(site):
    assert cells(by_id(tree(site, "elements/nd"), "nd-iv")) == [
        ["Nd3+ Nd IV", "[Xe] 4f3 levels", "4I°9/2", "4I°9/2", "3.87 3.62"]
    ]
    assert text(by_id(tree(site, "elements/c"), "compact")) == "1(S D) 3P"
    assert "exceptions" in text(by_id(tree(site, "elements/ce"), "ce-i"))
    assert "predicted" in text(by_id(tree(site, "elements/og"), "og-i"))
    assert ["4f1 5d1", "1G°4", "3H°4", "Ce I"] in cells(tree(site, "exceptions"))
    assert {"Mn", "Mn2+", "Fe3+"} <= set(map(text, tree(site, "d5").iter("a")))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize(
    "name",
    [
        *(f"{name}/terms" for name in ("s0", "f7", "h11")),
        *(f"{name}energies/energies" for name in ("", "d3/", "f7/", "h11/")),
        "f7/parentage/parentage",
    ],
)
def test_the_tex_compiles_within_the_margins(site, tmp_path, name):
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", site / f"{name}.tex"]
    assert b"Overfull" not in subprocess.check_output(command, cwd=tmp_path)


def test_the_tabs_of_a_configuration(site):
    fields = {path.parent.name for path in site.glob("*/ligand-field")}
    assert fields == {f"d{n}" for n in range(1, 10)}
    for address in ("d3", "d3/energies", "d3/parentage", "d3/ligand-field"):
        strip = tree(site, address).find(".//nav[@class='tabs']")
        assert text(strip) == "Terms Energies Parentage Ligand field"
        assert strip.find("a[@aria-current]").get("href").endswith(f"/{address}/")


def test_an_ion_leads_to_its_ligand_field_and_counts_its_lines(site):
    assert "/d8/ligand-field/" in ElementTree.tostring(
        by_id(tree(site, "elements/ni"), "ni-iii"), "unicode"
    )
    assert "Levels5 Observed5 Lines9" in text(tree(site, "ions/o-iii").find(".//dl"))
