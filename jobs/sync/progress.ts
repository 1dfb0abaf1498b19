import type { SourceId } from "@/lib/catalog/sources";

export interface SourceProgress {
  readonly source: SourceId;
  requests: number;
  planned: number;
  added: number;
  changed: number;
  error?: string;
  done: boolean;
}
