import { CALCULATOR_OVER_LIST } from "@/lib/operations/calculator-list";
import { respond } from "@/lib/operations/operation";
import { madeUp, PUBLISHED_CURVES, weekdays } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const SOFR = madeUp("us-sofr", weekdays("2026-06-01", "2026-10-16"), 3.7, 0.1);
// As the Treasury announced them.
const I_BONDS = [
  ["2024-11-01", 1.2, 0.95],
  ["2025-05-01", 1.1, 1.43],
  ["2025-11-01", 0.9, 1.56],
].flatMap(([date, fixed, inflation]) => [
  { series: "us-i-bond-fixed", date, value: fixed },
  { series: "us-i-bond-inflation", date, value: inflation },
]);
export const store = await storeWith([...PUBLISHED_CURVES, ...SOFR, ...I_BONDS], { starter: true });

/** As the route is asked. */
export function send(id, file, query = "") {
  const parameters = { id, ...Object.fromEntries(new URLSearchParams(query)) };
  const context = { file: Buffer.from(file) };
  return store.reader.read((snapshot) => respond(CALCULATOR_OVER_LIST, snapshot, parameters, context), NOW);
}

/** With each row as a record, in which our columns hide the user's of the same name. */
export function answer(id, file, query) {
  const list = JSON.parse(send(id, file, query).text);
  const names = list.columns.map((name) => name.replace("riskfree_", ""));
  return { ...list, records: list.rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]]))) };
}

function preview(id, file, query = "") {
  return JSON.parse(send(id, file, `${query}&format=reading`).text);
}

export const asked = (id, file, query) => preview(id, file, query).questions.map(({ setting }) => setting);
export const single = (id, query) => store.get(`calculators/${id}?${query}`);
