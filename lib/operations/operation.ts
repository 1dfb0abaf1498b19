import { z } from "zod";
import type { SheetPlan } from "@/lib/files/workbook/write";
import { choiceSchema, parseParameters } from "@/lib/parameters/schemas";
import type { Parameters } from "@/lib/parameters/text";
import type { Snapshot } from "@/lib/store/reader";
import { withSentences } from "@/lib/warnings/reply";
import type { Warning } from "@/lib/warnings/warning";

export interface Content {
  readonly type: string;
  readonly text: string;
  readonly fileName?: string;
  /** For a format that has no place for them. They go in a header. */
  readonly warnings?: readonly Warning[];
  /** It is a workbook of these sheets. `text` then only tells one such from another. */
  readonly sheets?: readonly SheetPlan[];
}

/** One GET route. The server, the OpenAPI document and the reference page are all made from these. */
export interface Operation {
  /** May end in `{id}`. */
  readonly path: string;
  readonly summary: string;
  /** A path and query that work on any store with the starter. */
  readonly example: string;
  readonly query: z.ZodObject;
  /** Left out where it gives no JSON. */
  readonly reply?: z.ZodType;
  readonly otherType?: string;
  respond(store: Snapshot, parameters: Parameters, id: string, address: URL): Content;
}

const MEDIA_TYPES = { csv: "text/csv", text: "text/plain" } as const;
type Format = keyof typeof MEDIA_TYPES;

interface Definition<Query extends z.ZodObject, Reply> extends Pick<Operation, "path" | "summary" | "example"> {
  readonly query: Query;
  readonly reply: z.ZodType;
  answer(store: Snapshot, query: z.output<Query>, asked: { id: string; format?: Format }): Reply;
  /** The format on offer besides JSON. */
  readonly other?: { readonly format: Format; write(reply: Reply): string; fileName?(reply: Reply): string };
}

export function jsonContent(value: unknown): Content {
  return { type: "application/json", text: JSON.stringify(value) };
}

export function operation<Query extends z.ZodObject, Reply extends object>(
  definition: Definition<Query, Reply & Pick<Content, "warnings">>,
): Operation {
  const { other } = definition;
  const query = other
    ? definition.query.extend({ format: choiceSchema(["json", other.format]).default("json") })
    : definition.query;
  return {
    ...definition,
    query,
    otherType: other && MEDIA_TYPES[other.format],
    respond(store, parameters, id) {
      const { format, ...parsed } = parseParameters<z.ZodObject>(query, parameters);
      const written = format === other?.format ? other : undefined;
      const reply = definition.answer(store, parsed as z.output<Query>, { id, format: written?.format });
      return written
        ? {
            type: `${MEDIA_TYPES[written.format]}; charset=utf-8`,
            text: written.write(reply),
            fileName: written.fileName?.(reply),
            warnings: reply.warnings,
          }
        : jsonContent(reply.warnings ? withSentences({ ...reply, warnings: reply.warnings }) : reply);
    },
  };
}

export const problemDetails = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string().describe("The cause, in plain words."),
  parameter: z.string().optional(),
});
export type Problem = z.infer<typeof problemDetails>;
