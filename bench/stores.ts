import { mkdirSync } from "node:fs";
import { copyStore } from "@/lib/store/backup";
import { connect, storeFile } from "@/lib/store/connection";

/** A scratch copy of a store, changed by some SQL. Returns its folder. */
export function alteredCopy(from: string, to: string, sql = ""): string {
  mkdirSync(to);
  copyStore(storeFile(from), storeFile(to));
  const connection = connect(storeFile(to));
  connection.exec(sql);
  connection.close();
  return to;
}

/** Every series nine times more, in earlier centuries, so that the very series asked for are ten times as long. */
export const TEN_TIMES = `
  INSERT OR IGNORE INTO Observation (series, date, value, batchId)
  SELECT series, printf('%04d', substr(date, 1, 4) - 160 * copy.value) || substr(date, 5), Observation.value, batchId
  FROM Observation, json_each('[1,2,3,4,5,6,7,8,9]') copy`;

/** Keeps the curves that the load asks for, and leaves a sync everything to fetch and the rest to write. */
export const ONLY_PAR_CURVES = "DELETE FROM Observation WHERE series NOT LIKE 'us-par-%'; DELETE FROM Period";
