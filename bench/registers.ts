import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { itemAt, range } from "@/lib/core/arrays";
import { fetchWhole, random, randomDay, slowdownDuring } from "./load";
import { costOf, withRiskfree } from "./processes";
import type { Figure } from "./targets";
import type { Workspace } from "./workspace";

const AS_OF = "asOf=2025-12-31";
const REGISTER_ROUTE = `/api/v1/calculators/lease/list?${AS_OF}`;

/** No row has a rate, so each needs the curve of its own day. */
function leaseRegister(rows: number): string {
  const lines = range(1, rows).map((row) => {
    const [months, rent] = [1 + Math.floor(random() * 240), (random() * 9000).toFixed(2)];
    return `Lease ${row},USD,${randomDay()},${months},${rent},${row % 4},${row % 3 ? "Operating" : "Finance"}\n`;
  });
  return `Lease,Currency,Commencement,Term (months),Monthly rent,Escalation %,Classification\n${lines.join("")}`;
}

export async function registers({ scratch, store }: Workspace): Promise<Figure[]> {
  const [short, long] = [leaseRegister(10_000), leaseRegister(100_000)];
  function cost(list: string, output: string): ReturnType<typeof costOf> {
    const file = join(scratch, "register.csv");
    writeFileSync(file, list);
    return costOf(["calc", "lease", AS_OF, "--file", file, "--output", join(scratch, output)], store);
  }
  const runs = [await cost(short, "1.csv"), await cost(short, "2.csv"), await cost(short, "3.csv")];
  const usual = itemAt(
    runs.toSorted((a, b) => a.seconds - b.seconds),
    1,
  );
  const [book, tenfold] = [await cost(short, "leases.xlsx"), await cost(long, "leases.csv")];
  const meanwhile = await withRiskfree(store, ({ address }) =>
    slowdownDuring(() => fetchWhole(address + REGISTER_ROUTE, { method: "POST", body: long }), address, 5),
  );
  return [
    { name: "10,000 leases by the command", value: usual.seconds, unit: "s", max: 5 },
    { name: "Its peak memory", value: usual.megabytes, unit: "MB", max: 400 },
    { name: "The same to a workbook", value: book.seconds, unit: "s", max: 5 },
    { name: "That one's peak memory", value: book.megabytes, unit: "MB", max: 400 },
    {
      name: "100,000 leases",
      value: tenfold.seconds / usual.seconds,
      unit: "times as long",
      max: 11,
      detail: `${tenfold.seconds.toFixed(1)} s, ${tenfold.megabytes.toFixed(0)} MB`,
    },
    { name: "Slowest 1% of the API while they are uploaded and answered", ...meanwhile },
  ];
}
