import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1871), numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
