// npm runs `prepare` for a pack, for an install from git, and for every install inside a checkout.
// Only the first two need a build.
import { resolve, sep } from "node:path";
import { installAll } from "./install.js";
import { buildPages, bundleCommand, generateClient, ROOT } from "./steps.js";

const isPacking = ["pack", "publish"].includes(process.env.npm_command ?? "");
const isInstalledFromGit =
  !`${resolve(process.env.INIT_CWD ?? ROOT)}${sep}`.startsWith(ROOT) || "_PACOTE_NO_PREPARE_" in process.env;

if (isPacking) installAll();
if (isPacking || isInstalledFromGit) {
  await generateClient();
  await bundleCommand();
  await buildPages();
}
