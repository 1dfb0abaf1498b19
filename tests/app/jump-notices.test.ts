import { afterAll, expect, test } from "vitest";
import { riskfree, serve } from "@/tests/support/command";
import { madeUp, weekdays } from "@/tests/support/figures";
import { storeWith, write } from "@/tests/support/stores";

const DAYS = weekdays("2024-01-02", "2024-06-12");
const history = [
  ...["2y", "7y", "10y", "20y"].flatMap((tenor) => madeUp(`us-par-${tenor}`, DAYS, 4)),
  ...["7y", "10y"].flatMap((tenor) => madeUp(`us-real-${tenor}`, DAYS, 2)),
  ...["2y", "10y"].flatMap((tenor) => madeUp(`de-par-${tenor}`, DAYS, 2)),
  ...madeUp("ea-estr", DAYS, 3.9),
];
const { folder } = await storeWith(history);
const server = await serve(folder);
afterAll(server.stop);

async function whileFlagged(series, check) {
  const newest = history.findLast((figure) => figure.series === series);
  await write(folder, [{ ...newest, value: newest.value + 1 }]);
  await check().finally(() => write(folder, [newest]));
}

test.each([
  ["us-par-10y", "/ /rate /curve /history /decades /world /calculators/risk-free"],
  ["us-par-20y", "/ /curve /history /decades"],
  ["us-real-10y", "/ /curve /history /decades"],
])("every page that shows a lone jump of %s warns of it", (series, paths) =>
  whileFlagged(series, async () => {
    for (const path of paths.split(" "))
      expect(await server.page(path), path).toContain(`>${series} for 12 Jun 2024 may be wrong`);
    expect(await server.page("/status")).toMatch(new RegExp(`Figures in doubt.*>${series}<`));
  }),
);

test("the guide and the calculators' index mark the figures that rest on it", () =>
  whileFlagged("us-par-10y", async () => {
    for (const path of ["/guide", "/calculators"]) expect(await server.page(path), path).toContain("may be wrong");
  }));

test("downloads and exports warn of it too", () =>
  whileFlagged("us-par-10y", async () => {
    const heatMap = "/history/heat/days?market=us&from=2024-01-01&to=2024-12-31&format=csv";
    for (const path of ["/curve/csv", "/history/csv", heatMap])
      expect((await fetch(server.address + path)).headers.get("riskfree-warning"), path).toContain("may be wrong");
    expect((await riskfree(folder, ["export", "us-par-10y"])).stderr).toContain("may be wrong");
    expect((await riskfree(folder, ["status"])).stdout).toMatch(/In doubt.*\nus-par-10y +2024-06-12/);
  }));

test("a market that borrows another's overnight rate warns of that too", async () => {
  const newest = history.findLast(({ series }) => series === "ea-estr");
  await write(folder, [{ ...newest, value: newest.value / 10 }]);
  const page = await server.page("/?market=de").finally(() => write(folder, [newest]));
  expect(page).toContain(">ea-estr for 12 Jun 2024 may be wrong");
});
