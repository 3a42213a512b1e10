// Mirrors sitegen/atoms/rules/cubic_states.py, on the terms in strong-field.json.

import { openSubshells } from "../configuration.js";
import { matchWhole, say } from "../reading/metal.js";
import { normalise } from "../reading/spelling.js";
import { lowered, raised } from "../symbols.js";

const nameOf = (multiplicity, irrep) => raised(multiplicity) + lowered(irrep);

export function checkState(found, typed, table) {
  const label = matchWhole("cubic_state", normalise(typed).replace(/[_^{}]/g, ""))?.groups;
  const field = label && fieldOf(found, label.parity);
  if (!field) return null;
  const [n, geometry] = field;
  const mark = geometry === "octahedral" ? label.parity || "g" : "";
  const [name, whole] = [
    nameOf(label.multiplicity, label.irrep.toUpperCase() + mark),
    `d${raised(n)}`,
  ];
  const countIn = ({ split }) => split.find((term) => nameOf(...term) === name)?.[2] ?? 0;
  const fillings = [0, 1, 2, 3, 4].flatMap((e) => table[`${geometry} ${n - e} ${e}`] ?? []);
  const homes = fillings.filter(countIn);
  const own =
    found.kind === "cubic" &&
    !found.metal &&
    table[`${geometry} ${found.subject.t2} ${found.subject.e}`];
  const remarks = label.parity && !mark ? [say("state_unmarked")] : [];
  const where = homes.map((filling) => filling.name).join(" and ");
  const elsewhere = [...(where ? [say("state_elsewhere", { where })] : []), ...remarks];
  const count = (own ? [own] : homes).reduce((total, filling) => total + countIn(filling), 0);
  if (count) {
    const times = { 1: "once", 2: "twice" }[count] ?? `${count} times`;
    const summary = say("state_allowed", { label: name, times, where: own.name ?? whole });
    return { summary, faults: [], remarks: own ? remarks : elsewhere };
  }
  let fault = say(mark === "u" ? "state_odd" : "state_nowhere", { where: whole });
  if (own && mark !== "u") {
    fault = say("state_absent", {
      where: own.name,
      states: own.split.map((x) => nameOf(...x)).join(", "),
    });
  }
  return { summary: say("state_forbidden", { label: name }), faults: [fault], remarks: elsewhere };
}

function fieldOf({ kind, subject, species, whole }, hasParity) {
  if (kind === "cubic") return [subject.t2 + subject.e, subject.geometry];
  if (!hasParity || kind !== "configuration") return null;
  const open = openSubshells(whole);
  const sole = open.length ? open : whole;
  const n = species
    ? species.dCount
    : sole.length === 1 && sole[0].ell === 2
      ? sole[0].electrons
      : null;
  return n === null ? null : [n, "octahedral"];
}
