// Brings a checkout up to a stage, skipping what is already done: node scripts/ready.js types|command|build|serve
import { installAll, isInstalled, pruneForServing } from "./install.js";
import { buildPages, bundleCommand, generateClient, isBuilt } from "./steps.js";

const stage = process.argv[2];
// A checkout that is also worked on keeps all its tools.
const onlyServes = stage === "serve" && !isInstalled("all");
if (onlyServes && isInstalled("serve") && isBuilt()) process.exit(0);

installAll();
await generateClient();
if (stage !== "types") await bundleCommand();
if (stage === "build" || stage === "serve") await buildPages();
if (onlyServes) await pruneForServing();
