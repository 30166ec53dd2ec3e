export interface FormatInfo {
  /** For people. */
  readonly name: string;
  /** Without its dot. */
  readonly extension: string;
  readonly mediaType: string;
}

export type TextFormat = 'json' | 'csv' | 'tsv' | 'sparql-json';
/** The formats of dataframes, whose columns have types. */
export type BinaryFormat = 'arrow' | 'parquet';
export type Format = TextFormat | BinaryFormat;

export const FORMATS: Readonly<Record<Format, FormatInfo>> = {
  json: { name: 'Nested JSON', extension: 'json', mediaType: 'application/json' },
  csv: { name: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  tsv: { name: 'TSV', extension: 'tsv', mediaType: 'text/tab-separated-values' },
  'sparql-json': { name: 'SPARQL JSON', extension: 'srj', mediaType: 'application/sparql-results+json' },
  arrow: { name: 'Arrow', extension: 'arrow', mediaType: 'application/vnd.apache.arrow.file' },
  parquet: { name: 'Parquet', extension: 'parquet', mediaType: 'application/vnd.apache.parquet' },
};

export function isBinary(format: string): format is BinaryFormat {
  return format === 'arrow' || format === 'parquet';
}
