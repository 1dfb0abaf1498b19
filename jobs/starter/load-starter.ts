import { starterValues } from "@/lib/sources/starter/starter-values";
import { withDatabase } from "@/lib/store/database";
import { writeBatch } from "@/lib/store/write-batch";

export async function loadStarter(dataFolder: string): Promise<void> {
  const batch = {
    origin: "starter",
    source: "starter",
    address: "bundled",
    retrievedAt: new Date().toISOString(),
  } as const;
  await withDatabase(dataFolder, (database) =>
    database.$transaction((transaction) => writeBatch(transaction, batch, starterValues())),
  );
}
