import { isFolded, notation, type Spread } from '../nest/fold.ts';
import { flatCells } from '../nest/nest.ts';
import { claimName, columnsIn, withDistinctColumns } from '../nest/schema.ts';
import type { Row, Schema } from '../nest/table.ts';
import { termJson } from './terms.ts';
import type { Job, Writer } from './writer.ts';

/** The nested answer, an outer row a line. */
export async function nestedJson({ answer, complete, about, label, signal }: Job): Promise<Writer> {
  const { schema, truth, shortfall } = answer;
  const spread: Spread = await answer.spread(signal);

  const entries = ({ cells, tables }: Row, { columns, children }: Schema): [string, unknown][] => [
    ...columns.flatMap((column, index): [string, unknown][] => {
      const term = cells[index];
      return term ? [[column, { ...termJson(term), label: label?.(term) }]] : [];
    }),
    ...children.flatMap((child, index): [string, unknown][] => {
      const rows = (tables[index]?.rows ?? []).map((row) => entries(row, child));
      // A second row means that the data has changed since the folding was decided: it must not be lost.
      if (isFolded(child, spread) && rows.length < 2) return rows[0] ?? [];
      return [[child.name, rows.map((row) => Object.fromEntries(row))]];
    }),
  ];

  const facts = JSON.stringify({ ...about, schema: notation(schema, spread), complete, shortfall, truth }, null, 2);
  return {
    head: `${facts.slice(0, -'\n}'.length)},\n  "rows": [`,
    records: (rows) => rows.map((row) => `\n    ${JSON.stringify(Object.fromEntries(entries(row, schema)))}`),
    separator: ',',
    tail: '\n  ]\n}\n',
  };
}

/** The flat answer in the W3C's SPARQL 1.1 Query Results JSON Format. */
export function sparqlJson({ answer: { schema, truth } }: Job): Writer {
  if (truth !== undefined) {
    return { head: JSON.stringify({ head: {}, boolean: truth }), records: () => [], separator: '', tail: '\n' };
  }
  const taken = new Set<string>();
  const vars = columnsIn(withDistinctColumns(schema)).map((name) =>
    claimName(name.replace(/[^\p{L}\p{M}\p{Nd}_]+/gu, '_'), taken),
  );
  return {
    head: `{"head":${JSON.stringify({ vars })},"results":{"bindings":[`,
    *records(rows) {
      for (const cells of flatCells(rows, schema)) {
        const bound = cells.flatMap((term, index) => (term ? [[vars[index], termJson(term)]] : []));
        yield `\n${JSON.stringify(Object.fromEntries(bound))}`;
      }
    },
    separator: ',',
    tail: '\n]}}\n',
  };
}
