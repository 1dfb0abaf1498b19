export interface SourceProgress {
  readonly source: string;
  /** In years of a feed. */
  planned: number;
  fetched: number;
  added: number;
  changed: number;
  withdrawn: number;
  error?: string;
  /** The schedule left some years for later, to spare the publisher's quota. */
  deferred: boolean;
  done: boolean;
}
