import { accessSync, constants, existsSync } from "node:fs";
import { resolve } from "node:path";
import { readSettings } from "@/lib/settings/environment";
import { copyStore } from "@/lib/store/backup";
import { storeFile } from "@/lib/store/connection";
import { inspectStore } from "@/lib/store/migrate";
import { explainStoreError, StoreError } from "@/lib/store/store-error";
import { say } from "../output";
import { cannotWrite } from "../save-file";

/** A store that is missing, empty or damaged would make a convincing and useless backup. */
function checkWorthCopying(folder: string): void {
  const file = storeFile(folder);
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code !== "EACCES";
    const message = isMissing
      ? `There is no store at ${file}: check RISKFREE_DATA.`
      : `${file} may not be read: run this as the user who owns it.`;
    throw new Error(message, { cause: error });
  }
  try {
    if (inspectStore(folder).format === 0)
      throw new StoreError(`${file} is empty, so nothing was copied: check RISKFREE_DATA, or restore a backup.`);
  } catch (error) {
    throw explainStoreError(error, folder);
  }
}

export function backup(path: string): void {
  const [{ dataFolder }, target] = [readSettings(), resolve(path)];
  if (existsSync(target)) throw new Error(`${target} already exists: choose another name, or remove it first.`);
  checkWorthCopying(dataFolder);
  try {
    copyStore(storeFile(dataFolder), target);
  } catch (error) {
    throw cannotWrite(target, error);
  }
  say(`The store is copied to ${target}.`);
}
