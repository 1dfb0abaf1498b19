import { test } from "vitest";
import { copyStore } from "@/lib/store/backup";
import { connect, storeFile } from "@/lib/store/connection";
import { tryFault } from "@/tests/support/fault-trial";
import { newFolder } from "@/tests/support/scratch";
import { FAULT_KINDS } from "@/tests/support/stand-in";
import { contents } from "@/tests/support/stores";
import { startMirror, syncedFolder } from "./mirror";

const first = await startMirror();
const undisturbed = await syncedFolder(first).finally(first.stop);
const expected = contents(undisturbed);

/** As the store stood before 2026, which leaves the faulty syncs something to lose. */
function olderCopy() {
  const folder = newFolder();
  copyStore(storeFile(undisturbed), storeFile(folder));
  const connection = connect(storeFile(folder));
  connection.exec(`
    DELETE FROM Observation WHERE date >= '2026' AND batchId NOT IN (SELECT id FROM Batch WHERE origin = 'starter');
    DELETE FROM Period WHERE year >= 2026 OR source = 'frb-h15'`);
  connection.close();
  return folder;
}

// What the other kinds do is the same whatever the reply held, and `npm test` tries them all.
const KINDS = process.env.EVERY_FAULT ? FAULT_KINDS : ["half"];

test.concurrent.for(KINDS)("every source survives the fault %s", async (kind, { onTestFinished }) => {
  const mirror = await startMirror();
  onTestFinished(mirror.stop);
  const setFaults = (faults) => mirror.control({ faults });
  await tryFault({ kind, folder: olderCopy(), mirror: mirror.address, setFaults, expected });
});
