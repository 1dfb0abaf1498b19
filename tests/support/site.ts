import { riskfree, serve } from "./command";
import { asExport, madeUpHistory, PUBLISHED_CURVES } from "./figures";
import makeScratch, { newFolder } from "./scratch";
import { syncedStore } from "./synced-store";

/** The starter, one real curve from 2024 and a made-up history. */
async function usualStore() {
  const folder = newFolder();
  const input = asExport([...madeUpHistory(), ...PUBLISHED_CURVES.filter(({ date }) => date === "2024-10-11")]);
  const { status, stderr } = await riskfree(folder, ["import", "-"], { input });
  if (status !== 0) throw new Error(stderr);
  return folder;
}

/** Three production servers. `SYNCED_STORE` names a data folder to serve in place of the one synced from the stand-in. */
export default async function startSites() {
  const removeScratch = makeScratch();
  const [usual, synced] = await Promise.all([usualStore(), process.env.SYNCED_STORE ?? syncedStore()]);
  const folders = { TEST_SITE: usual, TEST_SYNCED_SITE: synced, TEST_STARTER_SITE: newFolder() };
  const servers = await Promise.all(
    Object.entries(folders).map(async ([name, folder]) => {
      const server = await serve(folder, { env: { TZ: "Asia/Tokyo" } });
      process.env[name] = server.address;
      return server;
    }),
  );
  return async () => {
    await Promise.all(servers.map((server) => server.stop()));
    await removeScratch();
  };
}
