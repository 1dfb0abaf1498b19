import { riskfree, serve } from "./command";
import { asExport, madeUpHistory, PUBLISHED_CURVES } from "./figures";
import makeScratch, { newFolder } from "./scratch";

/** The production server on the starter, one real curve from 2024 and a made-up history. */
export default async function startSite() {
  const removeScratch = makeScratch();
  const folder = newFolder();
  const input = asExport([...madeUpHistory(), ...PUBLISHED_CURVES.filter(({ date }) => date === "2024-10-11")]);
  const { status, stderr } = await riskfree(folder, ["import", "-"], { input });
  if (status !== 0) throw new Error(stderr);

  const server = await serve(folder, { env: { TZ: "Asia/Tokyo" } });
  process.env.TEST_SITE = server.address;
  return async () => {
    await server.stop();
    await removeScratch();
  };
}
