import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** One folder holds all that a run writes, and goes when the run ends. */
export default function setup() {
  const scratch = mkdtempSync(join(tmpdir(), "riskfree-test-"));

  process.env.TEST_SCRATCH = scratch;
  return () => rm(scratch, { recursive: true, force: true, maxRetries: 10 });
}

export function newFolder() {
  return mkdtempSync(join(process.env.TEST_SCRATCH, "data-"));
}
