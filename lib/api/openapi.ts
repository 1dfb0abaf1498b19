import { z } from "zod";
import { OPERATIONS } from "@/lib/operations";
import { type Operation, parameterSchema } from "@/lib/operations/operation";
import { problemDetails } from "./http-reply";
import { exampleOf, pathOf } from "./paths";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export interface ParameterDoc {
  readonly name: string;
  readonly in: "query" | "path";
  readonly required: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
}

interface BodyDoc {
  readonly description: string;
  readonly content: Readonly<Record<string, { readonly schema: JsonSchema }>>;
}

export interface OperationDoc {
  readonly operationId: string;
  readonly summary: string;
  readonly "x-example": string;
  readonly parameters: readonly ParameterDoc[];
  readonly requestBody?: BodyDoc;
  readonly responses: Readonly<Record<200 | 400 | 404, BodyDoc> & { 503?: BodyDoc }>;
}

export interface OpenApiDocument {
  readonly openapi: "3.1.0";
  readonly info: { readonly title: string; readonly version: string; readonly description: string };
  readonly paths: Readonly<Record<string, Partial<Record<"get" | "post", OperationDoc>>>>;
  readonly components: { readonly schemas: Readonly<Record<string, JsonSchema>> };
}

/** Seen from the input side, which for parameters is text, and for replies leaves room for later fields. */
function schemaOf(schema: z.ZodType): JsonSchema {
  const json: JsonSchema = z.toJSONSchema(schema, { io: "input" });
  delete json.$schema;
  return json;
}

function parametersOf(operation: Operation): ParameterDoc[] {
  const { properties = {}, required = [] } = schemaOf(parameterSchema(operation));
  return Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = typeof property === "object" ? property : {};
    const isInPath = operation.name.includes(`{${name}}`);
    return {
      name,
      in: isInPath ? "path" : "query",
      required: isInPath || required.includes(name),
      description,
      schema,
    };
  });
}

const TEXT = { schema: { type: "string" } } as const;

function problem(description: string): BodyDoc {
  return { description, content: { "application/problem+json": { schema: { $ref: "#/components/schemas/Problem" } } } };
}

function documentOf(operation: Operation): OperationDoc {
  const { name, summary, input, output, formats = {}, takesFile } = operation;
  const others = Object.fromEntries(Object.values(formats).map(({ type }) => [type, TEXT]));
  return {
    operationId: name.replace(/[{}]/g, "").replaceAll("/", "-"),
    summary,
    "x-example": exampleOf(operation),
    parameters: parametersOf(operation),
    requestBody: takesFile ? { description: "The file.", content: { "application/octet-stream": TEXT } } : undefined,
    responses: {
      200: {
        description: "The answer.",
        content: { ...others, ...(output && { "application/json": { schema: schemaOf(output) } }) },
      },
      400: problem("A parameter is wrong or unknown."),
      404: problem("Nothing was published for this question."),
      ...("fresh" in input.shape && { 503: problem("The US curve is overdue.") }),
      ...(takesFile && { 503: problem("The server is busy with other files.") }),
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
        "Risk-free interest rates with their evidence. No route writes. Rates are percent a year, and are not rounded.",
    },
    paths: Object.fromEntries(
      OPERATIONS.map((operation) => [
        pathOf(operation),
        { [operation.takesFile ? "post" : "get"]: documentOf(operation) },
      ]),
    ),
    components: { schemas: { Problem: schemaOf(problemDetails) } },
  });
}
