import { expect } from "vitest";

/** Each answer is text, and is compared at the decimals that it was published with. */
export function expectResults(store, question, answers) {
  const found = store.get(`calculators/${question}`).results;
  const rounded = Object.entries(answers).map(([name, text]) => [
    name,
    found[name]?.toFixed(text.split(".")[1]?.length ?? 0),
  ]);
  expect(Object.fromEntries(rounded)).toEqual(answers);
}
