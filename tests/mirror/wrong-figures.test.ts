import { afterAll, expect, test } from "vitest";
import { contents, questioned } from "@/tests/support/stores";
import { startMirror, syncedFolder } from "./mirror";

const mirror = await startMirror();
afterAll(mirror.stop);
const { folder, get } = questioned(syncedFolder());

test("all recorded history passes, with the count of flags that the manual gives", () => {
  const { sources, jumps } = get("status");
  expect(sources.filter(({ error }) => error)).toEqual([]);
  expect(jumps).toHaveLength(7);
});

test.each([
  ["a slipped decimal point", "(BC_10YEAR [^>]*>)4\\.94<", "$10.494<", "is 0.494 on"],
  ["a year as fractions", '(Edm.Double">)(\\d)\\.', "$10.0$2", "look like fractions"],
  ["two swapped columns", "(BC_2YEAR [^>]*>)([^<]*)(.[^]*?BC_10YEAR [^>]*>)([^<]*)", "$1$4$3$2", "The reply revises"],
])("%s in the Treasury's own reply is refused", async (_what, from, to, seen) => {
  const before = contents(folder);
  await mirror.control({ edits: [{ match: "value=2026", from, to }] });
  expect(await mirror.sync(folder, "treasury-par")).toMatchObject({ status: 1, stderr: expect.stringContaining(seen) });
  expect(contents(folder)).toEqual(before);
});
