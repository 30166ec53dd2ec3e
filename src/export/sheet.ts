import type { Term } from '../rdf/term.ts';
import { SourceError } from '../source/source.ts';
import type { Bytes, EncoderOf, Notes, TypedColumn } from './encoder.ts';
import type { BinaryFormat } from './formats.ts';
import { COLUMN_TYPES, type ColumnType, type Scalar, scalarOf } from './types.ts';

export type Cells = readonly (Term | undefined)[];

/** A flat table that can be read more than once. */
export interface Sheet {
  readonly columns: readonly string[];
  readonly notes: Notes;
  read(): AsyncIterable<readonly Cells[]>;
}

const ENCODERS: Readonly<Record<BinaryFormat, () => Promise<EncoderOf>>> = {
  arrow: async () => (await import('./arrow.ts')).arrowEncoder,
  parquet: async () => (await import('./parquet.ts')).parquetEncoder,
};

/** A larger sheet is read twice, once for its types and once to be written, so that memory stays bounded. */
const MOST_CELLS_HELD = 1_000_000;
const ROWS_IN_BATCH = 65_536;

/** A sheet as a dataframe's file, piece by piece. Each column has the most exact type that holds all its values. */
export async function* encodeSheet(sheet: Sheet, format: BinaryFormat): AsyncGenerator<Bytes> {
  const encoderOf = await ENCODERS[format]();
  const { columns, held } = await survey(sheet);
  const encoder = encoderOf(columns, sheet.notes);
  const batch: Cells[] = [];
  const encoded = (rows: readonly Cells[]): Bytes =>
    encoder.batch(columns.map((column, index) => rows.map((cells) => fitted(cells[index], column))));
  for await (const rows of held ?? sheet.read()) {
    for (const cells of rows) if (batch.push(cells) === ROWS_IN_BATCH) yield encoded(batch.splice(0));
  }
  if (batch.length) yield encoded(batch);
  yield encoder.end();
}

async function survey(sheet: Sheet): Promise<{ columns: TypedColumn[]; held?: (readonly Cells[])[] }> {
  const fitting = sheet.columns.map((): readonly ColumnType[] | undefined => undefined);
  let held: (readonly Cells[])[] | undefined = [];
  let size = 0;
  for await (const rows of sheet.read()) {
    for (const index of fitting.keys()) {
      for (const term of new Set(rows.map((cells) => cells[index]))) {
        if (term) fitting[index] = (fitting[index] ?? COLUMN_TYPES).filter((type) => fits(term, type));
      }
    }
    size += rows.length * fitting.length;
    if (size > MOST_CELLS_HELD) held = undefined;
    held?.push(rows);
  }
  return { columns: sheet.columns.map((name, index) => ({ name, type: fitting[index]?.[0] ?? 'string' })), held };
}

function fits(term: Term, type: ColumnType): boolean {
  return scalarOf(term, type) !== undefined;
}

function fitted(term: Term | undefined, { name, type }: TypedColumn): Scalar | null {
  const scalar = term ? scalarOf(term, type) : null;
  if (scalar !== undefined) return scalar;
  throw new SourceError('malformed', `The data changed during the export: “${name}” is no longer all of type ${type}.`);
}
