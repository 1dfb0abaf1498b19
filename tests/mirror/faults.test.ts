import { test } from "vitest";
import { feedsOf, sourceNamed } from "@/lib/publishers/registry";
import { copyStore } from "@/lib/store/backup";
import { connect, storeFile } from "@/lib/store/connection";
import { tryFault } from "@/tests/support/fault-trial";
import { newFolder } from "@/tests/support/scratch";
import { FAULT_KINDS } from "@/tests/support/stand-in";
import { contents } from "@/tests/support/stores";
import { startMirror, syncedFolder } from "./mirror";

const undisturbed = syncedFolder();
const expected = contents(undisturbed);

/** As the store stood before 2026, which leaves the faulty syncs something to lose. */
function olderCopy() {
  const folder = newFolder();
  copyStore(storeFile(undisturbed), storeFile(folder));
  const connection = connect(storeFile(folder));
  connection.exec(`
    DELETE FROM Observation WHERE date >= '2026' AND batchId NOT IN (SELECT id FROM Batch WHERE origin = 'starter');
    UPDATE Period SET recheckedAt = '2025-12-31T12:00:00.000Z' WHERE source = 'boe-curves';
    DELETE FROM Period WHERE year >= 2026 OR source = 'frb-h15'`);
  connection.close();
  return folder;
}

/** The mirror knows a source by its host, and the Treasury's three by their query. */
async function byAddress({ source, ...fault }) {
  const [feed] = await feedsOf(sourceNamed(source));
  const { host, searchParams } = new URL(feed.request({ from: "2026-01-01", to: "2026-12-31" }, {}).url);
  return { ...fault, match: searchParams.get("data") ?? host };
}

// What the other kinds do is the same whatever the reply held, and `npm test` tries them all.
const KINDS = process.env.EVERY_FAULT ? FAULT_KINDS : ["half"];

test.concurrent.for(KINDS)("every source survives the fault %s", async (kind, { onTestFinished }) => {
  const mirror = await startMirror();
  onTestFinished(mirror.stop);
  const setFaults = async (faults) => mirror.control({ faults: await Promise.all(faults.map(byAddress)) });
  await tryFault({ kind, folder: olderCopy(), mirror: mirror.address, setFaults, expected });
});
