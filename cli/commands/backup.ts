import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { messageOf } from "@/lib/refusal";
import { readSettings } from "@/lib/settings";
import { copyStore } from "@/lib/store/backup";
import { storeFile } from "@/lib/store/connection";
import { say } from "../output";
import { withStore } from "../with-store";

export async function backup(path: string): Promise<void> {
  const [source, target] = [storeFile(readSettings().dataFolder), resolve(path)];
  // A new, empty store would make a convincing and useless backup.
  if (!existsSync(source)) throw new Error(`There is no store at ${source}: check RISKFREE_DATA.`);
  if (existsSync(target)) throw new Error(`${target} already exists: choose another name, or remove it first.`);
  await withStore("write", () => undefined);
  try {
    copyStore(source, target);
  } catch (error) {
    const remedy = /full|I\/O/.test(messageOf(error))
      ? "free some space on its disk"
      : `make ${dirname(target)} a writable folder`;
    throw new Error(`Cannot write ${target}: ${remedy}.`, { cause: error });
  }
  say(`The store is copied to ${target}.`);
}
