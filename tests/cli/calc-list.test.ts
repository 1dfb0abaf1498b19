import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readWorkbook } from "@/lib/files/workbook";
import { riskfree } from "@/tests/support/command";
import { newFolder } from "@/tests/support/scratch";

const folder = newFolder();
const calc = (words, input) => riskfree(folder, ["calc", ...words.split(" ")], { input });
const REGISTER = "Lease,Lessor,Commencement,Term (months),Monthly rent\nDepot,Acme,2024-01-01,36,100\n";

test("the rows go to standard output, and the reading and the totals to standard error", async () => {
  const { status, stdout, stderr } = await calc("lease --file - rate=6 asOf=2024-12-31", REGISTER);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/,warning,error\nDepot,Acme,.*,2267.57,1099.87,/)]);
  expect(stderr).toMatch(
    /payment: +"Monthly rent" \(column E\).*Not used: +"Lease" and "Lessor".*USD: Totals of 1 row/s,
  );
});

test("a bad row gives status 1, and the workbook is written all the same", async () => {
  writeFileSync(join(folder, "leases.csv"), `${REGISTER}Van,Acme,2024-01-01,36,\n`);
  const { status, stderr } = await calc("lease --file leases.csv rate=6 asOf=2024-12-31 --output note.xlsx");
  expect([status, stderr]).toEqual([1, expect.stringContaining("Totals of 1 row, without 1 row that failed")]);
  const sheets = readWorkbook(readFileSync(join(folder, "note.xlsx")), 1e7).map(({ sheet }) => sheet.name);
  expect(sheets).toContain("Note and journal USD");
});

test("each question names the flag that settles it", async () => {
  const file = "Start,Term,Annual rent,Zins\n01/02/2024,36,1200,6\n";
  const { status, stdout, stderr } = await calc("lease --file -", file);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/--unit term=years.*--unit payment=each, month, quarter or year.*--date-order dmy/s);
  const flags = "--unit term=months --unit payment=year --date-order mdy --column rate=Zins --json";
  expect(JSON.parse((await calc(`lease --file - ${flags}`, file)).stdout).totals.USD.liability).toBe(3203.54);
  expect((await calc("lease --file - term=3y", "Site,Miete\nA,100")).stderr).toContain("--column payment=HEADING");
});

test("the template is a list that the command answers", async () => {
  const { stdout: template } = await calc("bond --template");
  expect(await calc("bond --file -", template)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("holdingDv01"),
  });
});

test.each([
  ["lease --column payment=Rent", "--column goes with --file"],
  ["lease --file - --column Rent", '"Rent" is not FIELD=HEADING'],
  ["lease --file - --unit rate=permille", "is not one of percent, fraction or bp"],
])("%s is refused", async (words, message) => {
  const { status, stderr } = await calc(words, REGISTER);
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining(message)]);
});
