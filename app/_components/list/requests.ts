// The replies are our own route's, which has checked the list. The browser gets no validator for them.
import type { Problem } from "@/lib/api/http-reply";
import { quoted } from "@/lib/core/refusal";
import type { AnsweredList } from "@/lib/files/list/answered";
import { href, type TextParameters } from "@/lib/parameters/text";

export interface Progress {
  readonly done: number;
  readonly all: number;
}

/** A list, the route that answers it, and what has been said of it. */
export interface ListRequest {
  readonly path: string;
  readonly parameters: TextParameters;
  readonly body: File | string;
}

/** A browser refuses to read a file that was saved again, moved or deleted after it was chosen. */
export class FileChanged extends Error {}

async function checkUnchanged(body: BodyInit): Promise<void> {
  if (!(body instanceof File)) return;
  await body
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new FileChanged(`${quoted(body.name, 80)} has changed or moved since you chose it. Choose it again.`);
    });
}

/** A minute of the server's usual waits. */
const MAX_RETRIES = 6;

/** A server that is busy with other lists says when to ask again. */
async function fetchInTurn(address: string, init: RequestInit, retries = MAX_RETRIES): Promise<Response> {
  const response = await fetch(address, init);
  const seconds = Number(response.headers.get("retry-after"));
  if (response.status !== 503 || !seconds || retries === 0) return response;
  await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
  return fetchInTurn(address, init, retries - 1);
}

export async function post(
  { path, parameters, body }: ListRequest,
  format: string,
  signal?: AbortSignal,
): Promise<Response> {
  await checkUnchanged(body);
  const response = await fetchInTurn(href(path, { ...parameters, format }), { method: "POST", body, signal }).catch(
    () => undefined,
  );
  if (response?.ok) return response;
  const problem = (await response?.json().catch(() => undefined)) as Problem | undefined;
  throw new Error(
    problem?.detail.replace(`${problem.parameter}: `, "") ??
      "The server did not answer. Check that it is running, and that the file is under 50 MB.",
    { cause: problem?.parameter },
  );
}

export async function fetchAnswers<List extends AnsweredList>(
  request: ListRequest,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<List> {
  const pieces = (await post(request, "progress", signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let line = "";
  for (let piece = await pieces?.read(); piece && !piece.done; piece = await pieces?.read()) {
    const [rest = "", ...later] = piece.value.split("\n");
    line += rest;
    for (const next of later) {
      const message = JSON.parse(line) as Progress | List;
      if ("rows" in message) return message;
      onProgress(message);
      line = next;
    }
  }
  throw new Error("The answer was cut short. Try again.");
}
