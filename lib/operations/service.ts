import { z } from "zod";
import { choiceSchema } from "@/lib/parameters/schemas";
import { checkFresh } from "@/lib/rates/curve";
import { answerStatus, stateToken, statusSchema } from "@/lib/series/sources/status";
import { defineOperation } from "./operation";

export const STATUS = defineOperation({
  name: "status",
  summary: "Each source's newest date, last success and last error, the latest revisions, and the figures in doubt",
  input: z.object({}),
  handler: answerStatus,
  output: statusSchema,
});

export const HEALTH = defineOperation({
  name: "health",
  summary: "200 once the store opens",
  input: z.object({
    fresh: choiceSchema(["0", "1"])
      .default("0")
      .describe("With 1, the answer is 503 while the US curve is overdue. For an uptime monitor."),
  }),
  output: z.object({
    status: z.literal("ok"),
    state: z.string().describe("Changes when the data or a source's state does."),
  }),
  handler(store, { fresh }) {
    if (fresh === "1") checkFresh(store);
    return { status: "ok", state: stateToken(store) };
  },
});
