import type { Answer } from '../explore/answer.ts';
import type { Explorer } from '../explore/explorer.ts';
import { readBatches, termsIn } from '../explore/reading.ts';
import { sizeOf } from '../nest/table.ts';
import type { Format } from './formats.ts';
import { nestedJson, sparqlJson } from './json.ts';
import type { About, Job, Writer } from './writer.ts';

export { FORMATS, type Format } from './formats.ts';

export interface ExportOptions {
  /** False writes things as IRIs alone, and fetches no labels. SPARQL JSON never has labels. */
  readonly labels?: boolean;
  /** The most outer rows to write. */
  readonly limit?: number;
  readonly about?: About;
  readonly signal?: AbortSignal;
  /** Counts outer rows. */
  onProgress?(done: number, total: number): void;
}

const WRITERS: Readonly<Record<Format, (job: Job) => Writer | Promise<Writer>>> = {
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
): AsyncGenerator<string> {
  const total = answer.truth === undefined ? Math.min(limit, sizeOf(answer.table)) : 0;
  const complete = !answer.shortfall && (answer.truth !== undefined || total === sizeOf(answer.table));
  const label: Job['label'] = labels && format !== 'sparql-json' ? (term) => explorer.label(term) : undefined;
  const writer = await WRITERS[format]({ answer, complete, about, label, signal });

  let [piece, separator, done] = [writer.head, '', 0];
  onProgress?.(done, total);
  for await (const batch of readBatches(answer.table, total, signal)) {
    if (label) await explorer.loadLabels(termsIn(batch), signal);
    for (const record of writer.records(batch)) {
      piece += separator + record;
      separator = writer.separator;
      if (piece.length < PIECE) continue;
      yield piece;
      piece = '';
      await pause();
      signal?.throwIfAborted();
    }
    done += batch.length;
    onProgress?.(done, total);
  }
  signal?.throwIfAborted();
  yield piece + writer.tail;
}

/** Lets a page paint and hear a click on Cancel. A timer would crawl in a hidden tab. */
function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
