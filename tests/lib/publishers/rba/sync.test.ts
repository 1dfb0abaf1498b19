import { expect, test } from "vitest";
import { riskfree } from "@/tests/support/command";
import { syncSetup } from "@/tests/support/syncs";

test("a 403 is put down to the network, and the advice is to import", async () => {
  const setup = await syncSetup();
  setup.standIn.faults = [{ source: "rba", kind: "403" }];
  const advice = /HTTP 403.*cloud addresses.*f2-data\.csv.*f1-data\.csv.* import"/;
  expect((await setup.sync(["rba"])).rba.error).toMatch(advice);
  const { stdout } = await riskfree(setup.folder, ["doctor", "rba"], setup);
  expect(stdout).toMatch(advice);
  expect(stdout).not.toContain("Try again later");
});
