import { writeFileSync } from "node:fs";
import { messageOf } from "@/lib/refusal";

/** Never over a file that is there. */
export function saveFile(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content, { flag: "wx" });
  } catch (error) {
    const isThere = (error as NodeJS.ErrnoException).code === "EEXIST";
    throw new Error(
      `${path}: ${isThere ? "It exists already, and is left as it is. Choose another name." : messageOf(error)}`,
      { cause: error },
    );
  }
}
