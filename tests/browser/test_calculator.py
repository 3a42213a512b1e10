import random

import pytest
from playwright.sync_api import expect

from sitegen.atoms import ConfigurationError
from sitegen.atoms.counting.levels import lande_g, level_count, levels_by_j, two_j_values
from sitegen.atoms.counting.parents import parentage
from sitegen.atoms.counting.terms import term_table
from sitegen.atoms.elements import NAMES
from sitegen.atoms.reading.labels import parse_label
from sitegen.atoms.rules.hund import hund_level
from sitegen.atoms.rules.occurrence import check
from sitegen.atoms.symbols import half
from sitegen.formats.latex import compact_latex
from sitegen.formats.text import compact
from sitegen.reference.ions import resolve
from tests.cases import LABELS, READ, REFUSED
from tests.fragments import FRAGMENTS

# Types each [query, label] into the page, and reads back what the page shows.
ASK = """async (questions) => {
  const form = document.querySelector("#calculator");
  const one = (selector) => document.querySelector(selector);
  const texts = (selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent);
  history.replaceState = () => {};  // Chromium complains of thousands in a row
  const answers = [];
  for (const [query, label] of questions) {
    one("#parents").open = one("#term-levels").open = true;
    form.elements.q.value = query;
    form.elements.label.value = label;
    form.dispatchEvent(new Event("input"));
    for (let turn = 0; form.ariaBusy === "true"; turn++) {
      await (turn < 20 ? null : new Promise((done) => setTimeout(done)));
    }
    const result = one("#result");
    answers.push(result.hidden ? { alert: one("[role=alert]").textContent } : {
      spelling: one("#reading").dataset.spelling,
      notes: texts("#notes li"),
      compact: one("#compact").textContent,
      copies: [...result.querySelectorAll("[data-copy]")].map((button) => button.dataset.copy),
      totals: [result.dataset.terms, result.dataset.levels, ...texts("#states, #parity")],
      hund: one("#hund").textContent.split(" ")[0],
      per_j: texts("#levels-per-j tr + tr > *"),
      lande: texts("#term-levels td > span"),
      parents: texts("#parents td > span"),
      verdict: one("#verdict").textContent,
      allowed: one("#verdict").className,
    });
  }
  return answers;
}"""
FOLDED_ABOVE = 80  # terms


def flat(text):
    """Text as the DOM holds it, where small digits are plain digits in sup and sub."""
    return str(text).translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺₀₁₂₃₄₅₆₇₈₉", "0123456789+0123456789"))


def python_answer(query, label):
    try:
        configuration, notes = resolve(query)
    except ConfigurationError as error:
        return {"alert": str(error)}
    table = term_table(configuration)
    unfolded = len(table) <= FOLDED_ABOVE
    verdict = ""
    try:
        if label.strip():
            _, summary, reasons = check(configuration, parse_label(label))
            verdict = flat(" ".join([summary, *reasons]))
    except ConfigurationError as error:
        verdict = str(error)
    return {
        "spelling": configuration.spelling,
        "notes": list(map(flat, notes)),
        "compact": flat(compact(table)),
        "copies": [compact(table), compact_latex(table)],
        "totals": [
            *(str(table.term_count), str(level_count(table))),
            *(table.parity, f"{configuration.states:,}"),
        ],
        "hund": flat(hund_level(configuration)),
        "per_j": [x for two_j, n in levels_by_j(table).items() for x in (half(two_j), str(n))],
        "lande": [
            half(two_j) + (f" ({lande_g(m, L, two_j)})".replace("-", "−") if two_j else "")
            for m, L, _ in (table if unfolded else ())
            for two_j in two_j_values(m, L)
        ],
        "parents": [
            flat(f"{first} + {second}") + (f" ×{ways}" if ways > 1 else "")
            for pairs in (parentage(configuration).values() if unfolded else ())
            for first, second, ways in pairs
        ],
        "verdict": verdict,
    }


def generated_questions(count):
    choose = random.Random(2006)

    def subshell():
        ell = choose.choice([0, 0, 1, 1, 1, 2, 2, 3, 4, 5])
        n = choose.choice(["", ell + 1, ell + 2, choose.randint(1, 13)])
        style = choose.choice(["{}", "{}", "^{}", "^{{{}}}", "({})", "<sup>{}</sup>", ""])
        return f"{n}{'spdfgh'[ell]}{style.format(choose.randint(0, 4 * ell + 3))}"

    def configuration():
        separator = choose.choice([" ", " ", ".", "", ".(3P)."])
        return separator.join(subshell() for _ in range(choose.randint(1, 3)))

    def ion():
        word = choose.choice(choose.choice(list(NAMES.items())))
        ending = choose.choice(
            ["", "", "+", "3+", "+2", " IV", "II", "2", "²⁺", "-", "(II)", "70+"]
        )
        return choose.choice([str, str, str.lower, str.upper])(word) + ending

    def label():
        parity = choose.choice(["", "", "*", "o", "°", "e"])
        j = choose.choice(["", "", "0", "2", "3/2", "_{5/2}", "<4>", "2.5", "1/3"])
        return f"{choose.randint(0, 6)}{choose.choice('SSPPDDFGHJK')}{parity}{j}"

    def noise():
        return "".join(choose.choices(FRAGMENTS, k=choose.randint(1, 5)))

    def damaged(text):
        place = choose.randint(0, len(text))
        return text[:place] + choose.choice(FRAGMENTS) + text[place + choose.randint(0, 1) :]

    known = [case[0] for case in READ + REFUSED if "\n" not in case[0]]
    queries = [configuration, configuration, ion, noise, lambda: damaged(choose.choice(known))]
    labels = [label, label, label, lambda: damaged(choose.choice(LABELS)[1])]
    return [(choose.choice(queries)(), choose.choice(labels)()) for _ in range(count)]


@pytest.fixture
def ask(visit):
    page = visit("calculator/")
    return lambda questions: page.evaluate(ASK, [list(question) for question in questions])


def test_the_shared_cases(ask):
    for (typed, means, note), answer in zip(READ, ask((c[0], "") for c in READ), strict=True):
        assert answer.get("spelling") == means, typed
        assert flat(note) in " ".join(answer["notes"]), typed
    for (typed, words), answer in zip(REFUSED, ask((c[0], "") for c in REFUSED), strict=True):
        assert words in answer["alert"], typed
    for (_, label, count, words), answer in zip(LABELS, ask(c[:2] for c in LABELS), strict=True):
        assert flat(words) in answer["verdict"], label
        assert answer["allowed"] == {None: "", 0: "forbidden"}.get(count, "allowed"), label


def test_python_and_the_page_agree(ask):
    questions = generated_questions(2000)
    questions += [(big, "2P") for big in ("4f7 5f7 5g9 6h11 7h11", "z41", "s" * 1001, "s " * 61)]
    answers = ask(questions)
    for question, answer in zip(questions, answers, strict=True):
        answer.pop("allowed", None)
        assert answer == python_answer(*question), question
    assert 500 < sum("alert" in answer for answer in answers) < 1500


def test_typing_updates_the_answer_and_the_address(visit, site_url):
    page = visit("calculator/")
    page.locator("input[name=q]").press_sequentially("3d5 4s")
    expect(page.locator("#result")).to_have_attribute("data-levels", "74")
    expect(page).to_have_url(f"{site_url}calculator/?q=3d5+4s")
    page.reload()
    expect(page.locator("#result")).to_have_attribute("data-terms", "32")
    page.click("text=More on d5")
    expect(page).to_have_url(f"{site_url}d5/")


def test_what_is_typed_while_the_script_loads_is_kept(visit):
    page, held = visit("./"), []
    page.route("**/calculator.js", lambda route: held.append(route))
    with page.expect_request("**/calculator.js"):
        page.goto("calculator/?q=p2", wait_until="commit")
    page.fill("input[name=label]", "3D")
    held.pop().continue_()
    expect(page.locator("#verdict")).to_contain_text("Pauli")


def test_a_refusal_takes_the_old_answer_away_and_stays_text(visit):
    page = visit("calculator/?q=2p2")
    page.fill("input[name=label]", "<img src=x>")
    expect(page.locator("#verdict")).to_contain_text("<img src=x>")
    page.fill("input[name=q]", "<script>")
    expect(page.locator("[role=alert]")).to_contain_text("<script>")
    expect(page.locator("main img, main script, [data-terms]")).to_have_count(0)


def test_every_example_has_an_answer(visit):
    page = visit("calculator/")
    for index in range(len(page.locator("#example-list a").all())):
        with page.expect_navigation():
            page.locator("#example-list a").nth(index).click()
        expect(page.locator("#compact")).to_be_visible()
    expect(page.locator("#verdict")).to_contain_text("not allowed")


def test_the_other_reading_is_a_click_away(visit):
    page = visit("calculator/?q=nd")
    page.click("#notes a")
    expect(page.locator("#notes")).to_contain_text("the element neodymium")


def test_the_ions_load_only_when_needed_and_may_be_retried(visit):
    page = visit("calculator/?q=3d5")
    expect(page.locator("#compact")).to_be_visible()
    loaded = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    assert not [name for name in loaded if name.endswith(".json")]
    page.route("**/ions.json", lambda route: route.abort(), times=1)
    page.fill("input[name=q]", "Fe")
    expect(page.locator("[role=alert]")).to_contain_text("could not be loaded")
    page.fill("input[name=q]", "Fe+")
    expect(page.locator("#reading")).to_contain_text("3d6 4s1")


@pytest.mark.parametrize(
    ("typed", "address", "terms"),
    [
        ("Fe3+", "calculator/?q=Fe3%2B", "2(S P D3 F2 G2 H I) 4(P D F G) 6S"),
        ("3d⁵", "d5/", "2(S P D3 F2 G2 H I) 4(P D F G) 6S"),
        ("1s 2p", "calculator/?q=1s+2p", "1P° 3P°"),
        ("7i", "calculator/?q=7i", "2I"),
    ],
)
def test_the_search_field(visit, site_url, typed, address, terms):
    page = visit("elements/c/")
    page.fill("input[name=q]", typed)
    page.keyboard.press("Enter")
    expect(page).to_have_url(site_url + address)
    expect(page.locator("#compact")).to_have_text(terms)
