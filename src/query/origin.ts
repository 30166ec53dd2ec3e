/** Where a query's data comes from, as a link stores it. It never holds credentials. */
export type Origin =
  | { readonly kind: 'demo' }
  | { readonly kind: 'endpoint'; readonly url: string; readonly graphs?: readonly string[] }
  | { readonly kind: 'files'; readonly files: readonly FileOrigin[]; readonly graphs?: readonly string[] };

/** A file with no `url` is on the user's machine, and must be asked for again. */
export interface FileOrigin {
  readonly name: string;
  readonly url?: string;
}
