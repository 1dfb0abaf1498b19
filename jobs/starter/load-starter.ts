import { starterValues } from "@/lib/sources/starter/starter-values";
import { commitBatch } from "@/lib/store/write-batch";

export async function loadStarter(dataFolder: string): Promise<void> {
  const batch = {
    origin: "starter",
    source: "starter",
    address: "bundled",
    retrievedAt: new Date().toISOString(),
  } as const;
  await commitBatch(dataFolder, batch, starterValues());
}
