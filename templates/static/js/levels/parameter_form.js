// The fields of an ion's parameters: filling them from the address, and reading them.

import { attempt, quote } from "../shared/atoms/reading/messages.js";
import { typesetSentence } from "../shared/notation/text.js";
import { asked, part, readField } from "../shared/site/controls.js";
import { asSlater, canonical, otherNames, readParameter, slipIn } from "./parameters.js";

/** Gives what must be said of the address. `aside` are its names that are no parameters. */
export function fillFromAddress(fields, ell, aside = []) {
  const [others, unknown, remarks] = [{}, [], []];
  for (const [typed, text] of asked) {
    const name = canonical(typed);
    const field = fields.find((each) => each.name === name);
    const value = attempt(() => readParameter(name, text));
    if (field) field.value = text;
    else if (!otherNames(ell).includes(name))
      unknown.push(...(aside.includes(typed) ? [] : [typed]));
    else if (value.message) remarks.push(`${value.message} It was left out.`);
    else others[name] = value;
  }
  const slater = asSlater(ell, others, Object.fromEntries(fields.map((x) => [x.name, +x.value])));
  for (const field of fields) field.value = slater[field.name] ?? field.value;
  if (Object.keys(others).length)
    remarks.push(`${Object.keys(others).join(", ")} in the address became Slater’s integrals.`);
  if (unknown.length) {
    const known = fields.map((field) => field.name).join(", ");
    remarks.push(
      `“${quote(unknown.join(", "))}” in the address was left out. The parameters are ${known}.`,
    );
  }
  return remarks.join(" ");
}

/** Null if one is refused. `usual` is the ion's own F², to tell a miscopied one by. */
export function readParameters(fields, ell, usual) {
  const values = fields.map((x) => [x.name, readField(x, (text) => readParameter(x.name, text))]);
  if (values.some(([, value]) => value === undefined)) return null;
  const parameters = Object.fromEntries(values);
  const slip = slipIn(ell, parameters, usual);
  Object.assign(part("slip"), { innerHTML: typesetSentence(slip), hidden: !slip });
  return parameters;
}
