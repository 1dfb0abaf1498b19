import { readUserTable } from "@/lib/files/user-file";
import { parseParameters } from "@/lib/parameters";
import { answerRateList, listQuery, MOST_LIST_BYTES } from "@/lib/rates/rate-list";
import { Refusal } from "@/lib/refusal";
import { toCsv } from "@/lib/text/csv";
import type { Parameters } from "@/lib/text/typed";
import { EXIT, printJson, say } from "../output";
import { readUserBytes } from "../read-file";
import { withStore } from "../with-store";

export async function rateList(file: string, parameters: Parameters, json: boolean): Promise<void> {
  const choices = parseParameters(listQuery, parameters);
  try {
    const table = await readUserTable(await readUserBytes(file, MOST_LIST_BYTES), MOST_LIST_BYTES);
    const list = await withStore("read", (reader) => reader.read((store) => answerRateList(store, table, choices)));
    if (json) printJson(list);
    else process.stdout.write(toCsv([list.columns, ...list.rows]));
    if (list.failed === 0) return;
    say(`${list.failed} of ${list.rows.length} rows have no rate. The last column says why.`);
    process.exitCode = EXIT.failure;
  } catch (error) {
    throw error instanceof Refusal ? new Error(`${file}: ${error.message}`) : error;
  }
}
