"""Reading what a build wrote."""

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
