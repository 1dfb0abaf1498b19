import fc from "fast-check";
import { lowerPriority } from "@/cli/process-limits";

fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1871), numRuns: Number(process.env.FUZZ_RUNS ?? 300) });

// A sync lowers its own priority. Unless the tests beside it do so too, they starve it until its requests time out.
lowerPriority();
