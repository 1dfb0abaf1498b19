import { unzipSync, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { invalid, Refusal } from "@/lib/refusal";
import { MOST_CELLS, MOST_ROWS, rowCollector, type Table, tooLarge } from "./table";

/** Ten times the Treasury's archive fits. At twice this, the reader takes a minute and overflows its stack. */
const MOST_WORKBOOK_BYTES = 40_000_000;

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

/** The reader fills the whole rectangle up to the furthest cell, however few cells there are. */
function checkExtent(sheet: Uint8Array): void {
  let [columns, rows] = [0, 0];
  for (const [, letters = "", row] of new TextDecoder()
    .decode(sheet)
    .matchAll(/(?:\br=["']|ref=["']\w+:)([A-Z]*)(\d+)/g)) {
    columns = Math.max(
      columns,
      Array.from(letters).reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  if (rows > MOST_ROWS || rows * columns > MOST_CELLS) throw tooLarge();
}

/** Unpacks within the limit and packs again uncompressed, so that the reader never meets a size that lies. */
function withinLimits(bytes: Uint8Array, mostBytes: number): ArrayBuffer {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > mostBytes)
        throw invalid(`The workbook is over the limit of ${mostBytes / 1e6} MB, unpacked. Save it as CSV.`);
      return /\.(xml|rels)$/.test(name);
    },
  });
  for (const [name, part] of Object.entries(parts)) if (name.includes("worksheets/")) checkExtent(part);
  return zipSync(parts, { level: 0 }).buffer;
}

export async function readWorkbook(bytes: Uint8Array, mostBytes: number): Promise<Table[]> {
  try {
    const sheets = await readExcelFile(withinLimits(bytes, Math.min(mostBytes, MOST_WORKBOOK_BYTES)));
    if (sheets.length === 0) throw invalid("The workbook has no sheets.");
    return sheets.map(({ data }) => {
      const { rows, add } = rowCollector();
      for (const cells of data) add(cells.map(cellText));
      return { rows, endsCleanly: true };
    });
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : invalid("This is a zip file, but not a readable .xlsx workbook. Unpack it, or save it again.");
  }
}
