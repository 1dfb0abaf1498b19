"use client";

import type { ReactNode } from "react";
import { downloadCsv } from "@/app/_components/download";
import { ListForm } from "@/app/_components/list/list-form";
import type { Calculator } from "@/lib/calculators/calculator";
import type { CalculatorPreview } from "@/lib/calculators/list/preview";
import type { CalculatorList as List } from "@/lib/calculators/list/reply";
import { FieldPickers } from "./field-pickers";
import { Results } from "./results";

interface Props extends Pick<Calculator, "name" | "results"> {
  fields: readonly string[];
  leading: readonly string[];
  template: string;
  choices: string;
}

export function CalculatorList({ name, fields, results, leading, template, choices }: Props): ReactNode {
  return (
    <ListForm<CalculatorPreview, List>
      path={`/api/v1/calculators/${name}/list`}
      choices={choices}
      detail="under your own headings or the template's"
      example={template}
      name={name}
      lasting={fields}
      aside={
        <button type="button" className="chip" onClick={() => downloadCsv(template, `${name} template.csv`)}>
          Download a template
        </button>
      }
      drawReading={(props) => <FieldPickers {...props} />}
      drawAnswers={(props, { columns }) => (
        <Results {...props} views={results} leading={leading} ownColumns={columns.length} />
      )}
    />
  );
}
