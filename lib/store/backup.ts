import { existsSync, renameSync, unlinkSync } from "node:fs";
import { connect } from "./connection";

/** A consistent copy, even while another process writes. The target appears whole or not at all. */
export function copyStore(file: string, target: string): void {
  const unfinished = `${target}.${process.pid}.part`;
  const connection = connect(file);
  try {
    connection.prepare("VACUUM INTO ?").run(unfinished);
    renameSync(unfinished, target);
  } finally {
    connection.close();
    if (existsSync(unfinished)) unlinkSync(unfinished);
  }
}
