import { CommanderError } from "commander";
import { messageOf, Refusal } from "@/lib/core/refusal";
import { explainLoadFailure } from "./load-failure";
import { EXIT, say } from "./output";
import { program } from "./program";

// `riskfree export | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") say(`Cannot write the output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : EXIT.failure);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  } else {
    say(error instanceof Refusal ? error.detail : (explainLoadFailure(error) ?? messageOf(error)));
    process.exitCode = error instanceof Refusal && error.kind === "invalid" ? EXIT.usage : EXIT.failure;
  }
}
