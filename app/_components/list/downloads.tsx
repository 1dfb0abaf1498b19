import { type ReactNode, useState } from "react";
import { messageOf } from "@/lib/core/refusal";
import type { AnsweredList } from "@/lib/files/list/answered";
import { toCsv } from "@/lib/text/csv";
import { downloadBlob, downloadCsv } from "../download";
import { Notices } from "../notice";
import { Section } from "../section";

export interface DownloadsProps<List extends AnsweredList = AnsweredList> {
  list: List;
  /** Without its extension. */
  fileName: string;
  workbook: () => Promise<Response>;
}

interface AnswersSectionProps extends DownloadsProps {
  title: string;
  outcome: string;
  cautions: readonly string[];
  children: ReactNode;
}

/** How the list fared, its downloads, and then what it came to. */
export function AnswersSection({
  list,
  fileName,
  workbook,
  title,
  outcome,
  cautions,
  children,
}: AnswersSectionProps): ReactNode {
  const [saving, setSaving] = useState<boolean | string>(false);
  async function save(): Promise<void> {
    setSaving(true);
    try {
      downloadBlob(await (await workbook()).blob(), `${fileName}.xlsx`);
      setSaving(false);
    } catch (error) {
      setSaving(messageOf(error));
    }
  }
  const buttons = (
    <div className="flex gap-2">
      <button type="button" className="chip" disabled={saving === true} onClick={() => void save()}>
        {saving === true ? "Making the workbook…" : "Download workbook"}
      </button>
      <button
        type="button"
        className="chip"
        onClick={() => downloadCsv(toCsv([list.columns, ...list.rows]), `${fileName}.csv`)}
      >
        Download CSV
      </button>
    </div>
  );
  return (
    <Section title={title} aside={buttons}>
      <p role="status">{outcome}</p>
      <Notices texts={[cautions.join(" "), typeof saving === "string" ? saving : ""].filter(Boolean)} />
      {children}
    </Section>
  );
}
