"""Reading what a build wrote."""

import re
from html.parser import HTMLParser

import html5lib


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def page(project, address):
    return (project / "out" / address / "index.html").read_text(encoding="utf-8")


def read(site, path):
    return (site / path).read_text(encoding="utf-8")


def tree(site, path):
    return html5lib.parse(read(site, f"{path}/index.html"), namespaceHTMLElements=False)


def text(element):
    return " ".join("".join(element.itertext()).split())


def by_id(page, name):
    return page.find(f".//*[@id='{name}']")


def cells(table):
    return [[text(cell) for cell in row] for row in table.iter("tr")]


class Links(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.ids, self.links, self.loaded = [], [], []
        # Parsing is slow, and most tags have no attribute that is looked at.
        uncommented = re.sub(
            r"<!--.*?-->|(<(script|style)[^>]*>).*?(</\2>)", r"\1\3", html, flags=re.S
        )
        wanted = r"<\w+ (?:[^<>]* )?(?:id|href|src|action)=[^<]*|</s(?:cript|tyle)>"
        self.feed("".join(re.findall(wanted, uncommented)))

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids += [found["id"]] if "id" in found else []
        for name in {"href", "src", "action"} & set(found):
            self.links.append(found[name])
            if tag != "a" and found.get("rel") != "canonical":
                self.loaded.append(found[name])


PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉", "0123456789+−0123456789")


def flat(words):
    """Text as the DOM holds it, where small digits are plain digits in sup and sub."""
    return str(words).translate(PLAIN)
