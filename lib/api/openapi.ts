import { z } from "zod";
import { type Operation, problemDetails } from "@/lib/operations/operation";
import { OPERATIONS } from "@/lib/operations";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export interface ParameterDoc {
  readonly name: string;
  readonly in: "query" | "path";
  readonly required: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
}

interface ResponseDoc {
  readonly description: string;
  readonly content: Readonly<Record<string, { readonly schema: JsonSchema }>>;
}

export interface OperationDoc {
  readonly operationId: string;
  readonly summary: string;
  readonly "x-example": string;
  readonly parameters: readonly ParameterDoc[];
  readonly responses: Readonly<Record<200 | 400 | 404, ResponseDoc> & { 503?: ResponseDoc }>;
}

export interface OpenApiDocument {
  readonly openapi: "3.1.0";
  readonly info: { readonly title: string; readonly version: string; readonly description: string };
  readonly paths: Readonly<Record<string, { readonly get: OperationDoc }>>;
  readonly components: { readonly schemas: Readonly<Record<string, JsonSchema>> };
}

/** Seen from the input side, which for parameters is text, and for replies leaves room for later fields. */
function schemaOf(schema: z.ZodType): JsonSchema {
  const json: JsonSchema = z.toJSONSchema(schema, { io: "input" });
  delete json.$schema;
  return json;
}

function parametersOf({ path, query }: Operation): ParameterDoc[] {
  const { properties = {}, required = [] } = schemaOf(query);
  const inQuery = Object.entries(properties).map(([name, property]): ParameterDoc => {
    const { description, ...schema } = typeof property === "object" ? property : {};
    return { name, in: "query", required: required.includes(name), description, schema };
  });
  const id: ParameterDoc = {
    name: "id",
    in: "path",
    required: true,
    description: "A series id, such as us-par-10y.",
    schema: { type: "string" },
  };
  return path.endsWith("{id}") ? [id, ...inQuery] : inQuery;
}

function problem(description: string): ResponseDoc {
  return { description, content: { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } } };
}

function documentOf(operation: Operation): OperationDoc {
  const { path, summary, example, reply, otherType } = operation;
  const other = otherType ? { [otherType]: { schema: { type: "string" as const } } } : {};
  return {
    operationId: path.replace(/^\/api\/(v1\/)?|[{}]/g, "").replaceAll("/", "-"),
    summary,
    "x-example": example,
    parameters: parametersOf(operation),
    responses: {
      200: {
        description: "The answer.",
        content: { ...(reply && { "application/json": { schema: schemaOf(reply) } }), ...other },
      },
      400: problem("A parameter is wrong or unknown."),
      404: problem("Nothing was published for this question."),
      ...("fresh" in operation.query.shape && { 503: problem("The US curve is overdue.") }),
    },
  };
}

let document: OpenApiDocument | undefined;

export function openApiDocument(): OpenApiDocument {
  return (document ??= {
    openapi: "3.1.0",
    info: {
      title: "riskfree",
      version: "1",
      description:
        "Risk-free interest rates with their evidence. GET only. Rates are percent a year, and are not rounded.",
    },
    paths: Object.fromEntries(OPERATIONS.map((operation) => [operation.path, { get: documentOf(operation) }])),
    components: { schemas: { Problem: schemaOf(problemDetails) } },
  });
}
