// The page's query as its controls have set it. `location` cannot serve: while Next draws one change after another it
// puts each one's URL back, and a change that was made on top of that would undo those in between.

/** Null takes a parameter out. */
export type Changes = Readonly<Record<string, string | null>>;
export type HistoryStep = "push" | "replace";

/** Safari allows 100 calls to `history` in ten seconds, and Next adds up to two to each of ours. */
const WRITE_INTERVAL_MS = 300;

const listeners = new Set<() => void>();
/** Both are unset until the first change. The address bar follows `query` at intervals, and then holds `written`. */
let query: string | undefined;
let written: string | undefined;
let writtenAt = -Infinity;
let pending: { readonly timer: number; step: HistoryStep } | undefined;

function setQuery(text: string): void {
  query = text;
  for (const listener of listeners) listener();
}

export function currentQuery(): string | undefined {
  return query;
}

export function subscribeToQuery(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function writtenUrl(): string {
  return location.pathname + (written ?? location.search) + location.hash;
}

function write(): void {
  const method = pending?.step === "push" ? "pushState" : "replaceState";
  [written, writtenAt, pending] = [query, performance.now(), undefined];
  history[method](null, "", writtenUrl());
}

export function withChanges(search: string, changes: Changes): string {
  const changed = new URLSearchParams(search);
  for (const [name, text] of Object.entries(changes)) {
    if (text === null) changed.delete(name);
    else changed.set(name, text);
  }
  // Lists of series and of cash flows stay readable, and a third as long.
  const text = changed.toString().replace(/%2C|%3A/g, decodeURIComponent);
  return text && `?${text}`;
}

/** Every control changes the URL through this, at once and without the server. `FollowsUrl` does the rest. */
export function changeUrl(changes: Changes, step: HistoryStep = "push"): void {
  const before = withChanges(query ?? location.search, {});
  const after = withChanges(before, changes);
  // A second click on the same thing is no step for Back.
  if (after === before) return;
  pending ??= { timer: window.setTimeout(write, Math.max(0, writtenAt + WRITE_INTERVAL_MS - performance.now())), step };
  if (step === "push") pending.step = step;
  setQuery(after);
}

if (typeof window !== "undefined") {
  addEventListener("popstate", () => {
    clearTimeout(pending?.timer);
    [written, pending] = [location.search, undefined];
    setQuery(written);
  });
}
