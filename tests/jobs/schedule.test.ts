import { afterEach, expect, test, vi } from "vitest";
import { startSchedule } from "@/jobs/schedule";
import { SOURCES } from "@/lib/catalog/sources";

const HOUR = 3_600_000;
afterEach(() => vi.useRealTimers());

async function syncsDuring(start, hours, { sources, failed = [], takes = 0 }) {
  vi.useFakeTimers({ now: new Date(start) });
  const syncs = [];
  const schedule = startSchedule({
    sources,
    worthRetrying: () => failed,
    async sync(due) {
      syncs.push({ at: new Date(), due });
      await new Promise((resolve) => setTimeout(resolve, takes));
    },
  });
  await vi.advanceTimersByTimeAsync(hours * HOUR);
  await Promise.all([schedule.stop(), vi.advanceTimersByTimeAsync(takes + 1000)]);
  return syncs;
}

test.each([
  ["treasury-par", "2027-03-12T06:00Z", "08:15 18:15 21:15"],
  ["treasury-par", "2027-11-05T06:00Z", "08:15 18:15 21:15"],
  ["ecb", "2027-03-26T03:00Z", "08:30 12:30"],
  ["ecb", "2027-10-29T03:00Z", "08:30 12:30"],
])("%s runs once at each local time across the clock change after %s", async (source, friday, times) => {
  const [, ...scheduled] = await syncsDuring(friday, 96, { sources: [source] });
  const { timeZone } = SOURCES[source].publisher;
  const local = new Intl.DateTimeFormat("en-GB", { timeZone, weekday: "short", hour: "2-digit", minute: "2-digit" });
  expect(scheduled.map(({ at }) => local.format(at))).toEqual(
    ["Fri", "Mon"].flatMap((day) => times.split(" ").map((time) => `${day} ${time}`)),
  );
});

test("everything syncs at the start, and sources that share a time share a sync", async () => {
  const sources = ["treasury-par", "treasury-real"];
  const syncs = await syncsDuring("2027-01-04T13:00Z", 1, { sources });
  expect(syncs.map(({ due }) => due.toSorted())).toEqual([sources, sources]);
});

test("a failed source is tried every hour, but never while a sync runs", async () => {
  const options = { sources: ["ons"], failed: ["ons"] };
  expect(await syncsDuring("2027-01-02T00:00Z", 3, options)).toHaveLength(4);
  expect(await syncsDuring("2027-01-02T00:00Z", 3, { ...options, takes: 2.5 * HOUR })).toHaveLength(2);
});
