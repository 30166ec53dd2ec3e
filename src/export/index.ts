import type { Answer } from '../explore/answer.ts';
import type { Explorer } from '../explore/explorer.ts';
import { readBatches, termsIn } from '../explore/reading.ts';
import { type Row, sizeOf } from '../nest/table.ts';
import type { Bytes } from './encoder.ts';
import { sheetOf } from './flat.ts';
import { type Format, isBinary, type TextFormat } from './formats.ts';
import { nestedJson, sparqlJson } from './json.ts';
import { pause } from './pause.ts';
import { encodeSheet } from './sheet.ts';
import type { About, Job, Writer } from './writer.ts';

export { FORMATS, type Format } from './formats.ts';

export interface ExportOptions {
  /** False writes things as IRIs alone, and fetches no labels. SPARQL JSON never has labels. */
  readonly labels?: boolean;
  /** The most outer rows to write. */
  readonly limit?: number;
  readonly about?: About;
  readonly signal?: AbortSignal;
  /** Counts outer rows. A large dataframe is read twice, so its count starts again once. */
  onProgress?(done: number, total: number): void;
}

const WRITERS: Readonly<Record<TextFormat, (job: Job) => Writer | Promise<Writer>>> = {
  json: nestedJson,
  csv: async (job) => (await import('./delimited.ts')).delimited(job, ',', '\r\n'),
  tsv: async (job) => (await import('./delimited.ts')).delimited(job, '\t', '\n'),
  'sparql-json': sparqlJson,
};

/** About how many characters go in a piece. */
const PIECE = 1 << 18;

/** The whole answer as a file, piece by piece. Rows are fetched only as fast as the pieces are taken. */
export async function* exportAnswer(
  explorer: Pick<Explorer, 'label' | 'loadLabels'>,
  answer: Answer,
  format: Format,
  { labels = true, limit = Number.POSITIVE_INFINITY, about = {}, signal, onProgress }: ExportOptions = {},
): AsyncGenerator<string | Bytes> {
  const total = answer.truth === undefined ? Math.min(limit, sizeOf(answer.table)) : 0;
  const complete = !answer.shortfall && (answer.truth !== undefined || total === sizeOf(answer.table));
  const label: Job['label'] = labels && format !== 'sparql-json' ? (term) => explorer.label(term) : undefined;
  const job: Job = { answer, complete, about, label, signal };

  async function* batches(): AsyncGenerator<readonly Row[]> {
    let done = 0;
    onProgress?.(done, total);
    for await (const batch of readBatches(answer.table, total, signal)) {
      if (label) await explorer.loadLabels(termsIn(batch), signal);
      yield batch;
      done += batch.length;
      onProgress?.(done, total);
    }
    signal?.throwIfAborted();
  }

  if (isBinary(format)) yield* encodeSheet(sheetOf(job, batches), format);
  else yield* written(await WRITERS[format](job), batches(), signal);
}

async function* written(
  writer: Writer,
  batches: AsyncIterable<readonly Row[]>,
  signal?: AbortSignal,
): AsyncGenerator<string> {
  let [piece, separator] = [writer.head, ''];
  for await (const batch of batches) {
    for (const record of writer.records(batch)) {
      piece += separator + record;
      separator = writer.separator;
      if (piece.length < PIECE) continue;
      yield piece;
      piece = '';
      await pause(signal);
    }
  }
  yield piece + writer.tail;
}
