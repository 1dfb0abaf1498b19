import type { LimitFunction } from "p-limit";
import type { Settings } from "@/lib/settings/environment";
import type { HttpClient } from "../http/http-client";
import type { SourceProgress } from "./progress";

/** What all the sources of one sync share. */
export interface SyncContext {
  readonly settings: Settings;
  readonly http: HttpClient;
  /** Replies arrive together, but are parsed and stored one by one: the larger are tens of megabytes once parsed. */
  readonly oneAtATime: LimitFunction;
  readonly full: boolean;
  readonly scheduled: boolean;
  readonly signal?: AbortSignal;
  readonly now: () => Date;
  readonly onProgress?: (progress: SourceProgress) => void;
}

/** Like `Promise.all`, but it fails only once every job has stopped writing. */
export async function awaitAll<T>(jobs: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(jobs);
  return Promise.all(jobs);
}
