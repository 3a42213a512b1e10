"""The calculator against the shared cases, and against Python."""

import pytest

from sitegen.atoms import ConfigurationError
from sitegen.atoms.configuration import Configuration
from sitegen.atoms.counting.jj import levels_of
from sitegen.atoms.counting.levels import lande_factors, roots_by_spin
from sitegen.atoms.counting.outer_electron import outer_levels, outer_place
from sitegen.atoms.counting.parents import parentage
from sitegen.atoms.counting.terms import term_table
from sitegen.atoms.label import LSLabel
from sitegen.atoms.reading.labels import parse_label
from sitegen.atoms.reading.query import electrons_of
from sitegen.atoms.rules.cubic_states import check_state
from sitegen.atoms.rules.homes import homes
from sitegen.atoms.rules.hund import hund_level
from sitegen.atoms.rules.occurrence import check
from sitegen.atoms.strong_field import StrongField
from sitegen.atoms.symbols import half
from sitegen.ions.lookup import resolve
from sitegen.notation import latex, text
from sitegen.notation.columns import reading_lines
from sitegen.notation.cubic import lowest_names
from sitegen.notation.transitions import split_sides
from sitegen.subjects.lines.elsewhere import elsewhere, elsewhere_text
from sitegen.subjects.terms import lone_term, strong_field
from tests.built import flat
from tests.cases import (
    CUBIC,
    CUBIC_STATES,
    JJ,
    LABELS,
    LINES,
    NO_LINES,
    READ,
    REFUSED,
    TERMS,
    TRANSITIONS,
)
from tests.questions import generated_complexes, generated_lines, generated_questions
from tests.subjects.lines.answers import answered, is_near

# Types each [query, label] into the page, and reads back what the page shows.
ASK = """async (questions) => {
  const form = document.querySelector("#calculator");
  const one = (selector) => document.querySelector(selector);
  const texts = (selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent);
  history.replaceState = () => {};  // Chromium complains of thousands in a row
  document.body.hidden = true;  // only text is read, and laying it out would take most of the time
  const answers = [];
  for (const [query, label] of questions) {
    for (const details of document.querySelectorAll("details")) details.open = true;
    form.elements.q.value = query;
    form.elements.label.value = label;
    form.dispatchEvent(new Event("input"));
    for (let turn = 0; form.ariaBusy === "true"; turn++) {
      await (turn < 50 ? null : new Promise((done) => setTimeout(done)));
    }
    const result = one("#result");
    answers.push(result.hidden ? { alert: one("[role=alert]").textContent } : {
      ...result.dataset,
      reading: one("#reading b").textContent,
      spelling: one("#reading").dataset.spelling,
      notes: texts("#notes li"),
      compact: one("#compact").textContent.replaceAll("\\u00a0", " "),
      rates: texts("#rates").join().replaceAll("\\u00a0", " ").split(" See NIST")[0].trim(),
      rows: texts(".multiplet :is(th, td)"),
      copies: [...result.querySelectorAll("[data-copy]")].map((button) => button.dataset.copy),
      facts: texts("#parity, #states"),
      ground: one("#ground")?.textContent,
      hund: one("#hund")?.textContent.split(" ")[0],
      extras: texts("#moments, #roots").map((words) => words.replaceAll("\\u00a0", " ")),
      per_j: texts("#levels-per-j tr + tr > *"),
      lande: texts("#term-levels td > span"),
      parents: texts("#parents td > span"),
      jK: texts("#couplings td:nth-child(2) > span"),
      jj: texts("#couplings td:nth-child(3) > span"),
      homes: texts("#homes > span"),
      outcomes: texts(".selection td").map((words) => words.split(" ")[0]),
      verdict: one("#verdict").textContent,
      allowed: one("#verdict").className,
    });
  }
  document.body.hidden = false;
  return answers;
}"""
FOLDED_ABOVE = 80  # terms


def times(count):
    return f" ×{count}" if count > 1 else ""


def python_answer(query, label):
    try:
        if len(split_sides(query)) > 1:
            return transition_answer(query)
        reading = resolve(query)
    except ConfigurationError as error:
        return {"alert": str(error)}
    subject = reading.subject
    answer = {"notes": list(map(flat, reading.notes)), "verdict": verdict(reading, query, label)}
    if isinstance(subject, LSLabel):
        found = [flat(subshell) + times(count) for subshell, count in homes(subject)]
        return answer | {"homes": found, "copies": [str(subject), lone_term.term_latex(subject)]}
    if isinstance(subject, StrongField):
        return answer | cubic_answer(reading)
    answer["spelling"] = subject.spelling
    answer["reading"] = flat(reading_lines(reading)[0].removeprefix("Read as").strip())
    levels = levels_of(subject)
    answer["levels"] = str(sum(levels.values()))
    answer["per_j"] = [x for two_j, n in levels.items() for x in (half(two_j), str(n))]
    return answer | (
        terms_answer(reading) if isinstance(subject, Configuration) else {"terms": "0"}
    )


def cubic_answer(reading):
    record, fillings = (
        strong_field.cubic_record(reading),
        strong_field.fillings_of(reading).values(),
    )
    return {
        "spelling": record["configuration"],
        "reading": flat(" or ".join(map(str, fillings))),
        "terms": str(record["term_count"]) if len(fillings) == 1 else None,
        "ground": flat(" or ".join(map(lowest_names, fillings))),
    }


def terms_answer(reading):
    configuration = reading.subject
    table, hund = term_table(configuration), hund_level(configuration)
    spin_only, free_ion = text.moments(hund)
    moments = f"{spin_only:.2f} μB spin-only"
    moments += "" if free_ion is None else f", {free_ion:.2f} μB free-ion"
    answer = {
        "compact": flat(text.compact(table)),
        "copies": [text.compact(table), latex.compact_latex(table)],
        "terms": str(table.term_count),
        "facts": [table.parity, f"{configuration.states:,}"],
        "hund": flat(hund),
        "extras": [moments, text.roots(roots_by_spin(table))],
    }
    if len(table) > FOLDED_ABOVE:
        return answer
    answer["lande"] = [
        half(two_j) + (f" ({g})".replace("-", "−") if two_j else "")
        for m, L, _ in table
        for two_j, g in lande_factors(m, L)
    ]
    answer["parents"] = [
        flat(f"{first} + {second}") + times(ways)
        for pairs in parentage(configuration).values()
        for first, second, ways in pairs
    ]
    if len(configuration.open_subshells) > 1 and outer_place(reading.groups) is not None:
        for coupling in ("jj", "jK"):
            levels = outer_levels(reading.groups, coupling)
            answer[coupling] = [flat(label) for level in levels for label in level.labels]
    return answer


def transition_answer(query):
    answer, (_, selection, _, _), _ = answered(query)
    by_rule = zip(*selection.outcomes.values(), strict=True)
    return {
        "reading": flat(answer.subject),
        "notes": list(map(flat, answer.notes)),
        "compact": flat(f"{answer.lead} {answer.verdict}".strip()),
        "rates": flat(" ".join(answer.rates)),
        "rows": [flat(cell) for row in answer.rows for cell in row],
        "rigorous": " ".join(selection.rigorous),
        "ls": " ".join(selection.ls),
        "outcomes": [{True: "yes", False: "no", None: "not"}[x] for row in by_rule for x in row],
    }


def verdict(reading, query, label):
    if not (label.strip() or reading.label):
        return ""
    try:
        if (in_a_field := check_state(reading, label)) is not None:
            return flat(in_a_field.reason)
        subject = electrons_of(reading, query)
        typed = parse_label(label) if label.strip() else reading.label
        found = check(subject, typed, reading.groups)
        own = found.label._replace(parity=typed.parity)
        fits = reading.species and elsewhere(reading.species, subject, own)
        also = "" if fits is None else f" {elsewhere_text(reading.species, own, fits)}"
        return flat(found.reason + also)
    except ConfigurationError as error:
        return str(error)


@pytest.fixture
def ask(visit):
    page = visit("calculator/")

    def ask(cases, labelled=False):
        questions = [[case[0], case[1] if labelled else ""] for case in cases]
        return zip(cases, page.evaluate(ASK, questions), strict=True)

    return ask


def test_the_shared_cases(ask):
    for (typed, means, note), answer in ask(READ):
        assert answer.get("spelling") == means, typed
        assert flat(note) in " ".join(answer["notes"]) if note else not answer["notes"], typed
    for (typed, words), answer in ask(REFUSED):
        assert words in answer["alert"], typed
    for (typed, means, two_js), answer in ask(JJ):
        assert answer["spelling"] == means, typed
        assert answer["per_j"][::2] == list(map(half, two_js)), typed
    for (typed, term), answer in ask(TERMS):
        assert answer["compact"] == flat(term), typed
    for (typed, means), answer in ask(CUBIC):
        assert answer["spelling"] == means, typed
    for (typed, rigorous, ls, words), answer in ask(TRANSITIONS):
        assert (answer["rigorous"], answer["ls"]) == (rigorous, ls), typed
        assert words in answer["compact"], typed
    for (_, label, allowed, words), answer in ask(LABELS + CUBIC_STATES, labelled=True):
        assert flat(words) in answer["verdict"], label
        assert answer["allowed"] == {None: "", False: "forbidden", True: "allowed"}[allowed], label


def test_the_known_lines(ask):
    cases = [[typed.replace("3s-3p", "3s - 3p"), *rest] for typed, *rest in LINES]
    for (typed, passes, nm, words), answer in ask(cases):
        shown = [answer[key] for key in ("compact", "reading", "rates")] + answer["notes"]
        assert flat(words) in " ".join(shown), typed
        if passes == "induced":
            assert "f–f line" in answer["compact"], typed
        else:
            assert answer["rigorous"] == passes, typed
        assert not nm or is_near(float(answer["vacuumNm"]), nm, passes == "induced"), typed
    for (typed, words), answer in ask(NO_LINES):
        assert words in answer["alert"], typed


def test_python_and_the_page_agree_on_real_lines(ask):
    known = [(case[0], "") for case in LINES + NO_LINES]
    leads = []
    for question, answer in ask(known + generated_lines(500), labelled=True):
        expected = python_answer(*question)
        assert {key: answer.get(key) for key in expected} == expected, question
        leads.append(expected.get("compact", "refused") + expected.get("verdict", ""))
    for words in ("in air (", "lines, from", "not listed", "refused", "f–f", "is listed as"):
        assert sum(words in lead for lead in leads) > 10, words


def test_python_and_the_page_agree(ask):
    questions = generated_questions(1200)
    questions += [(big, "2P") for big in ("4f7 5f7 5g9 6h11 7h11", "z41", "s" * 1001, "s " * 61)]
    questions += generated_complexes(400)
    kinds = []
    for question, answer in ask(questions, labelled=True):
        expected = python_answer(*question)
        assert {key: answer.get(key) for key in expected} == expected, question
        kinds += expected
    for key in ("alert", "hund", "homes", "outcomes", "jK", "ground"):
        assert 10 < kinds.count(key) < 1120, key
