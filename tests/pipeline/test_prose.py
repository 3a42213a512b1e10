"""A maintainer's Markdown, and the files beside it."""

import pytest
from fontTools.ttLib import TTFont

from tests.built import by_id, cells, contents, page, text, tree


def test_formulas_in_every_place(site):
    guide = tree(site, "guide")
    assert guide.find(".//title").text == "Levels of d⁵ & more · Test tables"
    assert guide.find(".//meta[@name='description']").get("content") == "From |L−S| upward."
    assert guide.find(".//h1//{*}msup") is not None
    assert guide.find(".//h2//{*}mi").text == "J"
    assert guide.find(".//img").get("alt") == "A plot of d⁵"
    assert cells(guide.find(".//table"))[1:] == [
        ["lower", "|L−S|", "least"],
        ["upper", "L+S", "most"],
    ]
    more = tree(site, "guide/more")
    assert more.find(".//title").text == "More on √2 · Test tables"
    assert more.find(".//h1/em").text == "More"


def test_equations_are_numbered_through_the_page(site):
    page = tree(site, "guide/equations")
    assert [text(node) for node in page.findall(".//{*}mtext")] == ["(2)", "(1)", "(2)", "(1)"]
    assert text(page.find(".//figcaption/span/{*}math")) == "a<b"


def test_lists_fences_and_footnotes(site):
    guide = tree(site, "guide")
    first, second = guide.find(".//ol")
    assert first.find(".//pre/code").text == "sitegen terms '$d5$'\n\nsitegen check d5 6S"
    assert [text(item) for item in second.find("ul")] == ["the terms", "the levels1"]
    assert text(by_id(guide, second.find(".//a").get("href")[1:])).startswith("There are 37")


def test_links_to_files_beside_a_page(site):
    guide = tree(site, "guide")
    assert guide.find(".//img").get("src") == "../guide/wide%20plot.svg"
    assert "../guide/more/#end" in [link.get("href") for link in guide.iter("a")]
    assert tree(site, "guide/more").find(".//img").get("srcset") == (
        "../../guide/wide%20plot.svg 1x, ../../static/favicon.svg 2x"
    )


def test_the_font_has_what_the_formulas_need(site):
    font = TTFont(site / "static/math.woff")
    assert set(map(ord, "√𝐋𝐽⋅(")) <= set(font.getBestCmap())
    licence = (site / "static/math-licence.txt").read_text()
    assert "SIL OPEN FONT LICENSE" in licence
    assert font["name"].getDebugName(0) in licence
    stretchy = font["MATH"].table.MathVariants.VertGlyphCoverage.glyphs
    assert font.getBestCmap()[ord("√")] in stretchy


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("|a|b|\n|-|-|\n|5$|6$|", "<td>5$</td>\n<td>6$</td>"),
        ("|a|b|\n|-|-|\n|`$|$`|x \\| y|", "<td><code>$|$</code></td>\n<td>x | y</td>"),
        ("[x](https://example.org/$a$b)", 'href="https://example.org/$a$b"'),
        ("- a\n\n        code\n", "<code>code"),
        ("- a\n\n  ```\n  x\n  ```\n\nb", "<code>x</code></pre>\n</li>\n</ul>\n<p>b</p>"),
        ("<script>d⁵ = '$x$ <table></table>'</script>", "d⁵ = '$x$ <table></table>'</script>"),
        ("<STYLE>a::after { content: '²' }</STYLE>\n\nd⁵", "'²' }</STYLE>"),
        ("<div><code>$x$</code> <b title='$y$'>5$</b> 6$</div>", "$x$</code> <b title='$y$'>5$"),
        ("<div>$\\nonsense$</div>", "$\\nonsense$"),
        ("5. five\n6. six", '<ol start="5">'),
        ("<script>'<a href=\"/no/\">'</script>", '<a href="/no/">'),
    ],
)
def test_what_stays_as_written(build, project, markdown, html):
    (project / "content/a.md").write_text(markdown)
    assert build()[0] == 0
    assert html in page(project, "a")


@pytest.mark.parametrize(
    ("markdown", "words"),
    [
        ("|a|b|\n|-|-|\n|1|2|3|", "a.md:3: this row has more cells"),
        ("---\ndraft: true\n---\n", "a.md:2: the key 'draft' has no effect"),
        ("---\ntitle: $\\nonsense$\n---\n", "shown as typed"),
        ("# $\\nonsense$\n", "shown as typed"),
        ("\n<div>$\\nonsense$</div>", "a.md:2: bad formula"),
    ],
)
def test_what_cannot_be_honoured_is_said(build, project, markdown, words):
    (project / "content/a.md").write_text(markdown)
    status, message = build()
    assert status == 0
    assert words in message


def test_odd_file_names(build, project):
    for name in ("Why? 100%.md", "a#b.md"):
        (project / "content" / name).write_text("## Top one\n\n[up](#top-one) [p](../p2/)")
    (project / "content/a.md").write_text("[x](Why? 100%.md#top-one) [y](a%23b.md)")
    assert build()[0] == 0
    assert 'href="../why%3F%20100%25/#top-one"' in page(project, "a")
    assert 'href="../a%23b/"' in page(project, "a")
    assert "Top one" in page(project, "why? 100%")


def test_which_files_are_published(build, project):
    build(output="plain")
    content, outside = project / "content", project / "outside"
    outside.mkdir()
    private = [".env", "a.md.bak", "a.md~", "b.markdown", "site.yaml.orig", "404.html"]
    for name in ["CNAME", "robots.txt", "guide/data.csv", *private, "../outside/secret.md"]:
        (content / name).write_text("text")
    links = {"out": outside, "leak.txt": outside / "secret.md", "env.txt": ".env", "loop": "."}
    links |= {"settings.txt": "site.yaml", "source.txt": "index.md", "env.md": ".env"}
    for name, target in (links | {"gone": "nowhere", "alias": "guide"}).items():
        (content / name).symlink_to(target)
    status, message = build()
    assert status == 0
    assert set(map(str, contents(project / "out").keys() - contents(project / "plain").keys())) == {
        *("CNAME", "robots.txt", "guide/data.csv", "alias/equations/index.html"),
        *("alias/index.html", "alias/more/index.html", "alias/data.csv", "alias/wide plot.svg"),
    }
    for name in [*links, "gone", "404.html"]:
        assert f"{content / name} is left out" in message
    assert not {".md", ".yaml"} & {path.suffix for path in contents(project / "out")}
