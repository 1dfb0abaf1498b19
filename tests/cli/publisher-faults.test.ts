import { test } from "vitest";
import { tryFault } from "@/tests/support/fault-trial";
import { FAULT_KINDS } from "@/tests/support/stand-in";
import { contents } from "@/tests/support/stores";
import { syncSetup } from "@/tests/support/syncs";

const undisturbed = await syncSetup({ whenFinished: () => {} });
await undisturbed.sync();
undisturbed.standIn.close();

test.concurrent.for(FAULT_KINDS)("every source survives the fault %s", async (kind, { onTestFinished }) => {
  const { standIn, folder, sync } = await syncSetup({ whenFinished: onTestFinished });
  standIn.until = "2026-06-12";
  await sync(["treasury-par", "treasury-real", "treasury-bills", "bls-cpi", "ecb", "bundesbank", "bcb"]);
  standIn.until = "9999";
  const setFaults = (faults) => (standIn.faults = faults);
  await tryFault({ kind, folder, mirror: standIn.address, setFaults, expected: contents(undisturbed.folder) });
});
