// Brings a checkout up to a stage, skipping what is already done: node scripts/ready.js types|command|build
import { buildPages, bundleCommand, generateClient, install } from "./steps.js";

const stage = process.argv[2];
await install();
await generateClient();
if (stage !== "types") await bundleCommand();
if (stage === "build") await buildPages();
