import type { z } from "zod";
import { parseParameters } from "@/lib/parameters/schemas";
import { pickParameters, type TextParameters } from "@/lib/parameters/text";

export interface PageProps {
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** A page's whole state lives in its URL. A parameter that is repeated counts as one list. */
export async function stateOf({ searchParams }: PageProps): Promise<TextParameters> {
  return Object.fromEntries(
    Object.entries(await searchParams).map(([name, value]) => [name, [value].flat().join(",")]),
  );
}

export function parseState<Schema extends z.ZodObject>(schema: Schema, state: TextParameters): z.output<Schema> {
  return parseParameters(schema, pickParameters(state, Object.keys(schema.shape)));
}
