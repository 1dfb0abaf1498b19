import { test } from "vitest";
import { tryFault } from "@/tests/support/fault-trial";
import { FAULT_KINDS } from "@/tests/support/stand-in";
import { syncSetup, undisturbedContents } from "@/tests/support/syncs";

const expected = await undisturbedContents();

test.concurrent.for(FAULT_KINDS)("every source survives the fault %s", async (kind, { onTestFinished }) => {
  const { standIn, folder, sync } = await syncSetup({ whenFinished: onTestFinished });
  standIn.until = "2026-06-12";
  await sync(["treasury-par", "treasury-real", "treasury-bills", "bls-cpi", "ecb", "bundesbank", "bcb"]);
  standIn.until = "9999";
  const setFaults = (faults) => (standIn.faults = faults);
  await tryFault({ kind, folder, mirror: standIn.address, setFaults, expected });
});
