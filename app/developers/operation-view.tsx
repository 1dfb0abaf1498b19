import type { ReactNode } from "react";
import { DataTable } from "@/app/_components/data-table";
import type { JsonSchema, OperationDoc } from "@/lib/api/openapi";
import { describeParameter } from "@/lib/parameters/schemas";

/** A reply's fields in one line: `{date, points: [{tenor, value}]}`. */
function outline(schema: JsonSchema | boolean | undefined): string {
  if (typeof schema !== "object") return "";
  if (schema.items && !Array.isArray(schema.items)) return `[${outline(schema.items) || "…"}]`;
  if (typeof schema.additionalProperties === "object" && outline(schema.additionalProperties))
    return `{name: ${outline(schema.additionalProperties)}}`;
  const fields = Object.entries(schema.properties ?? {}).map(([name, field]) =>
    [name, outline(field)].filter(Boolean).join(": "),
  );
  return fields.length > 0 ? `{${fields.join(", ")}}` : "";
}

interface OperationViewProps {
  path: string;
  operation: OperationDoc;
  open: boolean;
}

export function OperationView({ path, operation, open }: OperationViewProps): ReactNode {
  const { summary, parameters, requestBody, responses, "x-example": example } = operation;
  const rows = parameters.map(({ name, required, description, schema }) => [
    <code key="name">{name}</code>,
    (required ? "Required. " : "") + describeParameter({ ...schema, description }),
  ]);
  return (
    <details open={open} className="border-t border-rule pt-3">
      <summary>
        <code className="font-semibold wrap-anywhere">
          {requestBody ? "POST" : "GET"} {path}
        </code>
        <span className="note ml-4 block">{summary}</span>
      </summary>
      <div className="mt-2 ml-4 flex flex-col gap-2 text-sm">
        {rows.length > 0 && (
          <DataTable label={`Parameters of ${path}`} columns={["Parameter", "Meaning"]} words={[1]} rows={rows} />
        )}
        <p>
          Reply: <code className="text-soft">{outline(responses[200].content["application/json"]?.schema)}</code>
        </p>
        <p className="wrap-anywhere">
          Try it:{" "}
          {requestBody ? <code>curl --data-binary @grants.csv 'HOST{example}'</code> : <a href={example}>{example}</a>}
        </p>
      </div>
    </details>
  );
}
