import { setMaxListeners } from "node:events";

/** Aborts on SIGTERM, Ctrl-C or Windows' Ctrl-Break, or when the server that started this process is gone. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort(new Error("Stopped. What had arrived is stored."));
  for (const event of ["SIGTERM", "SIGINT", "SIGBREAK", "disconnect"]) process.on(event, stop);
  // The server may have died while this process was loading.
  if (process.send && !process.connected) stop();
  // The channel to the server must not keep a finished sync alive.
  process.channel?.unref();
  // Every feed that is waiting listens to it.
  setMaxListeners(0, controller.signal);
  return controller.signal;
}
