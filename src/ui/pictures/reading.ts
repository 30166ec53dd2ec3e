import { solutionKey, unnest } from '../../nest/nest.ts';
import { columnsIn, withDistinctColumns } from '../../nest/schema.ts';
import { type Row, type Schema, sizeOf, type Table } from '../../nest/table.ts';
import type { Solution } from '../../rdf/term.ts';
import { SourceError } from '../../source/source.ts';
import { readFrom } from '../answer/parts.ts';
import type { Answered } from '../state/answered.ts';
import type { Field } from './fields.ts';

/** What a picture is drawn from. */
export interface Wanted {
  /** A row needs a value for each of these. It is read once for each of their owners. */
  readonly values: readonly Field[];
  /** Further columns, which neither add rows nor need a value. */
  readonly beside: readonly Field[];
  /** The most rows to read. */
  readonly limit: number;
}

export interface Reading {
  readonly rows: readonly Solution[];
  /** The answer goes on past these rows. */
  readonly isCut: boolean;
  /** How many rows were left out for want of a value. */
  readonly lacking: number;
}

/** Reads a few columns of an answer. Its other branches play no part, so they repeat nothing. */
export async function read({ answer, explorer }: Answered, wanted: Wanted, signal: AbortSignal): Promise<Reading> {
  const { values, beside, limit } = wanted;
  const identity = [...new Set(values.flatMap((field) => [...field.owners, field]))].map(({ name }) => name);
  const names = [...identity, ...beside.map(({ name }) => name)];
  const isWanted = (schema: Schema): boolean => columnsIn(schema).some((name) => names.includes(name));
  const narrowed = (schema: Schema): Schema => ({
    ...schema,
    children: schema.children.filter(isWanted).map(narrowed),
  });

  /** The rows of a table, each with the whole of its wanted tables and no others. */
  async function* rowsOf(table: Table, { children }: Schema): AsyncGenerator<Row> {
    const end = Math.min(sizeOf(table), limit + 1);
    for (let offset = 0; offset < end; ) {
      const page = await readFrom(table, offset, end - offset, signal);
      if (!page.length) throw new SourceError('malformed', 'The source gave too few rows. Its data may have changed.');
      offset += page.length;
      for (const row of page) {
        const tables: Table[] = [];
        for (const [index, child] of children.entries()) {
          if (!isWanted(child)) continue;
          const rows: Row[] = [];
          for await (const inner of rowsOf(row.tables[index] ?? { rows: [] }, child)) rows.push(inner);
          tables.push({ rows });
        }
        yield { cells: row.cells, tables };
      }
    }
  }

  // An endpoint may give two blank nodes one label, in different replies.
  const isNameless = (solution: Solution): boolean =>
    !explorer.source.traits.embedded && identity.some((name) => solution[name]?.kind === 'blank');
  const schema = withDistinctColumns(answer.schema);
  const kept = narrowed(schema);
  const distinct = new Map<string | number, Solution>();
  const reading = (isCut: boolean): Reading => {
    const owned = [...distinct.values()].filter((row) => identity.some((name) => row[name]));
    const rows = owned.filter((row) => values.every(({ name }) => row[name]));
    return { rows, isCut, lacking: owned.length - rows.length };
  };
  let count = 0;
  for await (const row of rowsOf(answer.table, schema)) {
    for (const solution of unnest([row], kept)) {
      if (++count > limit) return reading(true);
      const key = isNameless(solution) ? count : solutionKey(solution, identity);
      if (!distinct.has(key)) distinct.set(key, solution);
    }
  }
  return reading(false);
}
