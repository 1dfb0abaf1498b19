import { callInProcess } from "@/lib/server/in-process-http";
import { startNext } from "@/lib/server/next-app";
import { answerRequests } from "@/lib/server/thread";

// Next reports its progress on standard output, which is for results. Its `quiet` option would hide errors too.
console.log = (): void => undefined;
answerRequests(callInProcess(await startNext({ dev: false })));
