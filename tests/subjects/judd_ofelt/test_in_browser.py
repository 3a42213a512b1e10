import re

import pytest
from playwright.sync_api import expect

from sitegen.atoms import ConfigurationError
from sitegen.notation.sources import BuildError
from sitegen.subjects.judd_ofelt.analysis import read_areas, read_omega
from sitegen.subjects.judd_ofelt.elements import IONS
from sitegen.subjects.judd_ofelt.report import as_latex, as_text
from tests.built import flat
from tests.subjects.judd_ofelt.analyses import analysed, made_up_bands
from tests.subjects.judd_ofelt.band_tables import PLAIN, REFUSED, REMARKED, SAME, damaged_tables

# Fills the form with each set of values, and reads back what the page shows.
ASK = """async (questions) => {
  const form = document.querySelector("#analysis");
  history.replaceState = () => {};
  document.body.hidden = true;  // only text is read, and laying it out would take most of the time
  const answers = [];
  for (const values of questions) {
    form.reset();
    for (const [name, value] of Object.entries(values)) form.elements[name].value = value;
    form.elements.index.dispatchEvent(new Event("input"));
    while (form.ariaBusy === "true") await new Promise((done) => setTimeout(done));
    const one = (selector) => document.querySelector(selector);
    answers.push(one("#omega").hidden ? { alert: one("[role=alert]").textContent } : {
      omega: [2, 4, 6].map((rank) => one("#omega").dataset[`omega${rank}`]),
      copies: [...document.querySelectorAll("[data-copy]")].map((button) => button.dataset.copy),
      notes: [...document.querySelectorAll("#notes li")].map((item) => item.textContent),
    });
  }
  document.body.hidden = false;
  return answers;
}"""
SHOWN = """() => [...document.querySelectorAll("#outcome, #details, #results")].map(
  (part) => part.textContent.replace(/\\s+/g, ""))"""


def address_of(symbol):
    return f"ions/{symbol.lower()}-iv/judd-ofelt/"


def by_line(text):
    return re.sub(r"bands:(\d+):", r"Line \1:", text)


def expected_of(symbol, values):
    try:
        _, report, notes = analysed(
            symbol,
            values.get("bands", ""),
            float(values["index"]) if values["index"] else None,
            weighting=values.get("fit"),
            keeps_magnetic="md" in values,
            omega=read_omega(values["omega"]) if "omega" in values else None,
            areas=read_areas(values["areas"]) if "areas" in values else None,
        )
    except (BuildError, ConfigurationError) as error:
        return {"alert": by_line(str(error))}
    said = [flat(by_line(note)) for note in notes + report.notes]
    return {"copies": [as_text(report), as_latex(report)], "notes": said}


def questions_on(symbol):
    tables = [text for ion, text, _ in REFUSED + REMARKED if ion == symbol]
    questions = [{"bands": text} for text in tables + list(SAME.values()) * (symbol == "Er")]
    questions += [
        {"omega": x} for x in ("2.9 1.5 1.2", "Ω6=1e-20, Ω2=-3e-21, Ω4=2e-20", "1 2", "300 1 1")
    ]
    if symbol == "Er":
        with_n = (
            PLAIN.replace(",f", ",f,n")
            .replace("e-6", "e-6,1.52")
            .replace("1.863e-6,1.52", "1.863e-6,1.49")
        )
        questions += [{"bands": PLAIN, "fit": x, "md": "keep"} for x in ("f", "relative", "errors")]
        questions += [{"bands": PLAIN, "omega": "3 1 1"}, {"bands": PLAIN, "index": ""}]
        questions += [{"bands": text} for text in damaged_tables(200)]
        questions += [{"bands": with_n}, {"bands": with_n, "index": ""}]
    if symbol == "Eu":
        questions += [
            {"areas": x} for x in ("7F1=1 7F2=4.1 7F4=0.9", "7F0=1, 7F1=9, 7F2=30", "7F2=4")
        ]
    return [{"index": "1.5"} | question for question in questions]


@pytest.mark.parametrize("symbol", [species.symbol for species in IONS])
def test_the_page_and_python_agree_and_made_up_bands_give_their_omega_back(visit, symbol):
    page = visit(address_of(symbol))
    built = page.evaluate(SHOWN)
    page.evaluate(ASK, [{}])
    assert page.evaluate(SHOWN) == built
    (made_up,) = page.evaluate(ASK, [{"bands": made_up_bands(symbol, [5.3, 1.7, 2.9])}])
    stated = [5.3, None if symbol == "Gd" else 1.7, 2.9]
    assert [float(x) if x else None for x in made_up["omega"]] == pytest.approx(stated, abs=2e-3)
    questions = questions_on(symbol)
    for question, answer in zip(questions, page.evaluate(ASK, questions), strict=True):
        expected = expected_of(symbol, question)
        assert {key: answer.get(key) for key in expected} == expected, question


def test_the_script_draws_the_plot_that_the_build_drew(visit):
    page = visit(address_of("Nd"))
    paths = """() => [...document.querySelectorAll("#absorption svg :is(path, text)")].map(
      (x) => [..."dxy"].map((name) => x.getAttribute(name)) + x.textContent)"""
    built = page.evaluate(paths)
    page.evaluate(ASK, [{}])
    assert page.evaluate(paths) == built and len(built) > 15


def test_the_address_keeps_the_inputs_and_nothing_is_sent(visit):
    page, asked = visit(address_of("Er")), []
    expect(page.locator("#made-up")).to_contain_text("made up")
    page.on("request", lambda request: asked.append(request.url.partition("#")[0]))
    page.fill("textarea[name=bands]", PLAIN)
    page.fill("input[name=index]", "1.62")
    page.select_option("select[name=fit]", "relative")
    expect(page.locator("#method")).to_contain_text("relative to the measured f")
    expect(page.locator("#made-up")).to_be_hidden()
    shared, omega = page.url, page.get_attribute("#omega", "data-omega2")
    page.goto("about:blank")
    page.goto(shared)
    expect(page.locator("#omega")).to_have_attribute("data-omega2", omega)
    expect(page.locator("textarea[name=bands]")).to_have_value(PLAIN)
    assert asked and not [url for url in asked if "1519" in url]


def test_a_bad_row_takes_the_answer_away_and_what_was_typed_stays_text(visit):
    page, typed = (
        visit(address_of("Er")),
        PLAIN.replace("4I9/2", "<img src=x>").replace(",f", ",f,<img src=y>"),
    )
    page.fill("textarea[name=bands]", typed)
    expect(page.locator("[role=alert]")).to_contain_text(
        "Line 4: cannot read the level “<img src=x>”"
    )
    expect(page.locator("[data-omega2], main img, #results:visible")).to_have_count(0)
    expect(page.locator("textarea[name=bands]")).to_have_value(typed)
    page.fill("textarea[name=bands]", typed.replace("<img src=x>", "4I9/2"))
    expect(page.locator("#notes")).to_contain_text("“<img src=y>”")
    expect(page.locator("main img")).to_have_count(0)


@pytest.mark.parametrize(
    ("form", "encoding"), [("spreadsheet", "utf-16"), ("units below", "cp1252")]
)
def test_a_saved_table_is_opened(visit, form, encoding):
    page = visit(address_of("Er"))
    saved = {"name": "bands.csv", "mimeType": "text/csv", "buffer": SAME[form].encode(encoding)}
    page.set_input_files("input[type=file]", saved)
    expect(page.locator("textarea[name=bands]")).to_have_value(SAME[form])
    expect(page.locator("#method")).to_contain_text("7 absorption bands")
