// What the calculator shows for a measured line.

import { link } from "../terms/result.js";
import { nistHtml, say } from "./messages.js";
import { searchView, typedText } from "./search_report.js";

export async function view({ question, text }) {
  const { answer, body } = await searchView(question);
  return {
    subject: `a line at ${question.positions.map(typedText).join(" or ")}`,
    notes: [],
    answer,
    long: true,
    body: `<p class="notice">${say("scope")} ${nistHtml()}</p>${body}`,
    links: [link(`/lines/?q=${encodeURIComponent(text)}`, "What is this line?")],
  };
}
