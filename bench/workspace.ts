export interface Workspace {
  readonly scratch: string;
  /** The data folder of a fully synced store. */
  readonly store: string;
  /** Only against a mirror: a benchmark must never load the publishers. */
  readonly canSync: boolean;
}
