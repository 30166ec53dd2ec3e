export interface FormatInfo {
  /** For people. */
  readonly name: string;
  /** Without its dot. */
  readonly extension: string;
  readonly mediaType: string;
}

export type Format = 'json' | 'csv' | 'tsv' | 'sparql-json';

export const FORMATS: Readonly<Record<Format, FormatInfo>> = {
  json: { name: 'Nested JSON', extension: 'json', mediaType: 'application/json' },
  csv: { name: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  tsv: { name: 'TSV', extension: 'tsv', mediaType: 'text/tab-separated-values' },
  'sparql-json': { name: 'SPARQL JSON', extension: 'srj', mediaType: 'application/sparql-results+json' },
};
