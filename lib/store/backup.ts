import { connectReadOnly } from "./connection";
import { writeWholeFile } from "./whole-file";

/** A consistent copy, even while another process writes. The target appears whole or not at all. */
export function copyStore(file: string, target: string): void {
  const connection = connectReadOnly(file);
  try {
    writeWholeFile(target, (partFile) => connection.prepare("VACUUM INTO ?").run(partFile));
  } finally {
    connection.close();
  }
}
