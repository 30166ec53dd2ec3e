import { flatCells } from '../nest/nest.ts';
import { columnsIn, withDistinctColumns } from '../nest/schema.ts';
import type { Row } from '../nest/table.ts';
import { XSD } from '../rdf/namespaces.ts';
import { literal, type Term } from '../rdf/term.ts';
import { pause } from './pause.ts';
import type { Cells, Sheet } from './sheet.ts';
import type { Job } from './writer.ts';

const ROWS_AT_ONCE = 10_000;

/** The flat answer, whose outer rows `batches` gives afresh at each call. A yes or no is one cell. */
export function sheetOf(job: Job, batches: () => AsyncIterable<readonly Row[]>): Sheet {
  const { answer, about, complete, label, signal } = job;
  const { schema, truth, shortfall } = answer;
  const notes = Object.fromEntries(
    Object.entries({ ...about, complete, shortfall }).flatMap(([key, value]) =>
      value === undefined ? [] : [[`querent.${key}`, String(value)]],
    ),
  );
  const shown = (term: Term | undefined): Term | undefined =>
    label && term && term.kind !== 'literal' ? { kind: 'literal', value: label(term), datatype: XSD.string } : term;
  return {
    columns: truth === undefined ? columnsIn(withDistinctColumns(schema)) : ['answer'],
    notes,
    async *read() {
      const rows: Cells[] = truth === undefined ? [] : [[literal(String(truth), XSD.boolean)]];
      for await (const batch of batches()) {
        for (const cells of flatCells(batch, schema)) {
          if (rows.push(cells.map(shown)) < ROWS_AT_ONCE) continue;
          yield rows.splice(0);
          await pause(signal);
        }
      }
      yield rows;
    },
  };
}
