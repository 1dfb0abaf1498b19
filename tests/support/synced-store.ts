import { COUNTRY_IDS } from "@/lib/catalog/countries";
import { riskfree } from "./command";
import { asExport, curve, JAPAN_2019_08_30, madeUp, months } from "./figures";
import { newFolder } from "./scratch";
import { startStandIn } from "./stand-in";

/** The starter, a sync of every source from the stand-in, and a monthly yield for each country that it leaves out. */
export async function syncedStore() {
  const [folder, standIn] = [newFolder(), await startStandIn()];
  const synced = await riskfree(folder, ["sync"], { env: { RISKFREE_MIRROR: standIn.address } }).finally(standIn.close);
  // Every second country stopped reporting two years ago. The stand-in has the later months of two.
  const countries = COUNTRY_IDS.flatMap((id, at) =>
    madeUp(
      `${id}-long-10y`,
      months("2019-01-01", at % 2 && !["ch", "za"].includes(id) ? "2026-08-01" : "2024-07-01"),
      3 + at / 10,
    ),
  );
  const imported = await riskfree(folder, ["import", "-"], {
    input: asExport([...countries, ...curve("jp-par", "2019-08-30", JAPAN_2019_08_30)]),
  });
  for (const { status, stderr } of [synced, imported]) if (status !== 0) throw new Error(stderr);
  return folder;
}
