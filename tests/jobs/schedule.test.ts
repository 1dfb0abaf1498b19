import { afterEach, expect, test, vi } from "vitest";
import { startSchedule } from "@/jobs/schedule";
import { sourceNamed } from "@/lib/publishers/registry";

const HOUR = 3_600_000;
let lastState;
afterEach(() => vi.useRealTimers());

async function syncsDuring(start, hours, { sources, unfinished, takes = 0, sync, meanwhile = () => {} }) {
  vi.useFakeTimers({ now: new Date(start) });
  const syncs = [];
  const schedule = startSchedule({
    sources,
    firstRetryMs: 60_000,
    unfinished: typeof unfinished === "function" ? unfinished : () => unfinished,
    async sync(source) {
      syncs.push({ at: new Date(), source });
      await (sync?.(source) ?? new Promise((resolve) => setTimeout(resolve, takes)));
    },
    onChange: (state) => (lastState = state),
  });
  await vi.advanceTimersByTimeAsync(1000);
  meanwhile();
  await vi.advanceTimersByTimeAsync(hours * HOUR);
  await Promise.all([schedule.stop(), vi.advanceTimersByTimeAsync(takes + 1000)]);
  return syncs;
}

const timesOf = (syncs) => syncs.map(({ at }) => at.toISOString().slice(5, 16));

test.each([
  ["treasury-par", "2027-03-12T06:00Z", "08:15 18:15 21:15"],
  ["treasury-par", "2027-11-05T06:00Z", "08:15 18:15 21:15"],
  ["ecb", "2027-03-26T03:00Z", "08:30 12:30"],
  ["ecb", "2027-10-29T03:00Z", "08:30 12:30"],
])("%s runs once at each local time across the clock change after %s", async (source, friday, times) => {
  const [, ...scheduled] = await syncsDuring(friday, 96, { sources: [source] });
  const { timeZone } = sourceNamed(source).publisher;
  const local = new Intl.DateTimeFormat("en-GB", { timeZone, weekday: "short", hour: "2-digit", minute: "2-digit" });
  expect(scheduled.map(({ at }) => local.format(at))).toEqual(
    ["Fri", "Mon"].flatMap((day) => times.split(" ").map((time) => `${day} ${time}`)),
  );
});

test("everything syncs at the start, and sources that share a time start together", async () => {
  const sources = ["treasury-par", "treasury-real"];
  const syncs = await syncsDuring("2027-01-04T13:00Z", 1, { sources });
  expect(syncs.map(({ source }) => source)).toEqual([...sources, ...sources]);
  expect(timesOf(syncs)).toEqual(["01-04T13:00", "01-04T13:00", "01-04T13:15", "01-04T13:15"]);
});

test("a failed source is tried again soon and then hourly, but never while its own sync runs", async () => {
  const options = { sources: ["ons"], unfinished: "failure" };
  expect(timesOf(await syncsDuring("2027-01-02T00:00Z", 3, options))).toEqual(
    ["00:00", "00:01", "00:05", "00:21", "01:21", "02:21"].map((time) => `01-02T${time}`),
  );
  expect(await syncsDuring("2027-01-02T00:00Z", 3, { ...options, takes: 2.5 * HOUR })).toHaveLength(2);
});

test("a retry does not wait for a slower source", async () => {
  const takes = 2 * HOUR;
  const sync = (source) => (source === "ons" ? Promise.resolve() : undefined);
  const syncs = await syncsDuring("2027-01-02T00:00Z", 1, {
    sources: ["ecb", "ons"],
    unfinished: "failure",
    takes,
    sync,
  });
  expect(syncs.map(({ source }) => source)).toEqual(["ecb", "ons", "ons", "ons", "ons"]);
});

const fail = () => {
  throw new Error("The disk is full.");
};

test.each([{ sync: fail }, { unfinished: fail }])("a throw in %o is shown and retried", async (options) => {
  const syncs = await syncsDuring("2027-01-02T00:00Z", 0.1, { sources: ["ons"], ...options });
  expect(timesOf(syncs)).toEqual(["01-02T00:00", "01-02T00:01", "01-02T00:05"]);
  const { dueAt, crash } = lastState.sources.ons;
  expect([crash.message, dueAt - Date.parse(crash.at)]).toEqual(["The disk is full.", 16 * 60_000]);
});

test("a new gap gets one early second chance", async () => {
  const syncs = await syncsDuring("2027-01-02T00:00Z", 3, { sources: ["ons"], unfinished: "missing span" });
  expect(timesOf(syncs)).toEqual(["01-02T00:00", "01-02T00:01"]);
});

test("a gap gets its second chance after failures too", async () => {
  const outcomes = ["failure", "failure"];
  const syncs = await syncsDuring("2027-01-02T00:00Z", 3, {
    sources: ["ons"],
    unfinished: () => outcomes.shift() ?? "missing span",
  });
  expect(timesOf(syncs)).toEqual(["00:00", "00:01", "00:05", "00:06"].map((time) => `01-02T${time}`));
});

// Setting the system time moves the wall clock and no timer, which is what sleep does.
test("a laptop that slept through three releases syncs once on waking", async () => {
  const meanwhile = () => vi.setSystemTime(new Date("2027-01-06T12:00Z"));
  const syncs = await syncsDuring("2027-01-02T00:00Z", 1, { sources: ["ons"], meanwhile });
  expect(timesOf(syncs)).toEqual(["01-02T00:00", "01-06T12:00"]);
});

test("a clock that is set back does not put off the next release", async () => {
  const meanwhile = () => vi.setSystemTime(new Date("2027-01-04T07:00Z"));
  const syncs = await syncsDuring("2028-01-02T00:00Z", 1, { sources: ["ons"], meanwhile });
  expect(timesOf(syncs)).toEqual(["01-02T00:00", "01-04T07:20"]);
});
