import { join } from "node:path";
import { parentPort, type ResourceLimits, Worker, workerData } from "node:worker_threads";
import pLimit from "p-limit";
import { busyReply, errorReply, type HttpReply } from "@/lib/api/http-reply";
import { PACKAGE_ROOT } from "@/lib/runtime/installation";
import { announcedSchedule, announceSchedule, type ScheduleState } from "@/lib/series/sources/schedule-state";
import type { PlainRequest } from "./plain-request";

interface RequestMessage {
  readonly id: number;
  readonly request: PlainRequest;
  readonly schedule: ScheduleState | undefined;
}

interface ReplyMessage {
  readonly id: number;
  readonly reply: HttpReply;
}

/** One is answered while the next is on its way. More would only keep each other's garbage alive. */
const CONCURRENCY = 2;
const MAX_WAITING = 500;
const RETRY_AFTER_SECONDS = 5;

/** Answers requests beside the thread that listens, so that a slow one cannot hold that up. */
export class RequestThread {
  private worker: Worker | undefined;
  private readonly inFlight = new Map<number, (reply: HttpReply) => void>();
  private readonly queue = pLimit(CONCURRENCY);
  private lastId = 0;

  /** `entry` names a bundle that calls `answerRequests`. After a crash, the next request starts it again. */
  constructor(
    private readonly entry: string,
    private readonly resourceLimits?: ResourceLimits,
  ) {
    this.worker = this.start();
  }

  /** A request whose client has gone by the time of its turn is not answered. */
  async dispatch(request: PlainRequest, isWanted: () => boolean): Promise<HttpReply> {
    const busy = (): HttpReply => busyReply(`${MAX_WAITING} requests are waiting already.`, RETRY_AFTER_SECONDS);
    if (this.queue.pendingCount >= MAX_WAITING) return busy();
    return this.queue(() => (isWanted() ? this.send(request) : busy()));
  }

  private send(request: PlainRequest): Promise<HttpReply> {
    const message: RequestMessage = { id: ++this.lastId, request, schedule: announcedSchedule() };
    (this.worker ??= this.start()).postMessage(message);
    return new Promise((resolve) => this.inFlight.set(message.id, resolve));
  }

  private start(): Worker {
    const worker = new Worker(join(PACKAGE_ROOT, "dist", `${this.entry}.js`), {
      workerData: process.argv[1],
      resourceLimits: this.resourceLimits,
    });
    let cause: unknown = new Error(`The ${this.entry} ended.`);
    worker.on("message", ({ id, reply }: ReplyMessage) => {
      this.inFlight.get(id)?.(reply);
      this.inFlight.delete(id);
    });
    worker.on("error", (error) => (cause = error));
    worker.on("exit", () => {
      const failure = errorReply(cause);
      this.worker = undefined;
      for (const resolve of this.inFlight.values()) resolve(failure);
      this.inFlight.clear();
    });
    worker.unref();
    return worker;
  }
}

/** The other end of a `RequestThread`. */
export function answerRequests(answer: (request: PlainRequest) => HttpReply | Promise<HttpReply>): void {
  // Messages name the command as it was started, and a thread would see only its own bundle.
  process.argv[1] = String(workerData);
  async function respond({ id, request, schedule }: RequestMessage): Promise<void> {
    announceSchedule(schedule);
    const reply = await Promise.resolve(answer(request)).catch(errorReply);
    parentPort?.postMessage({ id, reply } satisfies ReplyMessage);
  }
  parentPort?.on("message", (message: RequestMessage) => void respond(message));
}
