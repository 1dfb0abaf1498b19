import { expect, test } from "vitest";
import { calculatorNamed, CALCULATORS } from "@/lib/calculators/registry";
import { calculate } from "@/lib/calculators/run";
import { calculationSheets } from "@/lib/calculators/workbook";
import { column } from "@/lib/calculators/table";
import { readWorkbook } from "@/lib/files/workbook";
import { writeWorkbook } from "@/lib/files/workbook/write";
import { PUBLISHED_CURVES } from "@/tests/support/figures";
import { NOW, storeWith } from "@/tests/support/stores";

const { get, reader } = await storeWith(PUBLISHED_CURVES, { starter: true });
const withTables = CALCULATORS.filter(({ name }) => get(`calculators/${name}`).tables.length > 0);

test.each(withTables)(
  "$name's tables hold the same figures as text, as values and in a workbook",
  async (calculator) => {
    const calculation = reader.read((store) => calculate(calculator, store, {}), NOW);
    const sheets = [...readWorkbook(await writeWorkbook(calculationSheets(calculator, calculation)), 1e7)].slice(1);
    get(`calculators/${calculator.name}`).tables.forEach((table, at) => {
      const texts = [table.opening, ...table.rows, table.total].filter(Boolean);
      const values = [table.openingValues, ...table.values, table.totalValues].filter(Boolean);
      expect(values.flat().filter(Number.isFinite).length).toBeGreaterThanOrEqual(values.length);
      texts.forEach((row, line) =>
        row.forEach((text, place) => {
          const [value, inSheet] = [values[line][place], sheets[at].rows[line + 1].cells[place] ?? ""];
          if (typeof value !== "number")
            return expect([value ?? "", inSheet]).toEqual(Array(2).fill(text.replace(/^–$/, "")));
          const shown = text.replace("−", "-").replace(/[^\d.-]/g, "");
          expect(Math.abs(value - shown), text).toBeLessThanOrEqual(
            0.500001 / 10 ** (shown.split(".")[1]?.length ?? 0),
          );
          expect(parseFloat(inSheet), text).toBeCloseTo(value, 8);
        }),
      );
    });
  },
);

test("a figure that is no number is refused in a table, as it is in a result", () => {
  const convert = calculatorNamed("convert");
  const table = { title: "Broken", columns: [column("number", "Figure")], rows: [[NaN]] };
  const broken = { ...convert, present: (...given) => ({ ...convert.present(...given), tables: [table] }) };
  expect(() => reader.read((store) => calculate(broken, store, {}), NOW)).toThrow("too extreme");
});
