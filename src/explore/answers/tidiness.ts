import { solutionKey, unnest } from '../../nest/nest.ts';
import { columnsOf } from '../../query/columns.ts';
import type { Step } from '../../query/step.ts';
import type { ColumnId, Query } from '../../query/tree.ts';
import type { Solution } from '../../rdf/term.ts';
import type { Answer } from '../answer.ts';
import { levelsIn, levelsOf } from './levels.ts';

const MOST_ROWS = 5000;
/** A proposal must save this share of the cells, and this many, to be worth a reader's attention. */
const LEAST_SHARE = 0.2;
const LEAST_CELLS = 10;

/** The "view by" step under which the rows at hand repeat least, if that is clearly less than they do now. */
export function tidiestView(query: Query, answer: Answer): Step | undefined {
  // The first few of one table are not those of another, so regrouping would change the answer.
  if (columnsOf(query).some(({ first }) => first !== undefined)) return undefined;
  const names = new Map(answer.columns.flatMap(({ id, name }) => (id === undefined ? [] : [[id, name] as const])));
  if (names.size < 2) return undefined;
  const rows: Solution[] = [];
  for (const row of unnest(answer.table.rows, answer.schema)) if (rows.push(row) === MOST_ROWS) break;

  const distinct = distinctCounter(rows);
  const cellsBy = (viewBy: readonly ColumnId[] | undefined): number =>
    levelsIn(levelsOf({ ...query, viewBy }, [...names.keys()], [])).reduce(
      (cells, { above, column }) => cells + distinct([...above, column].flatMap((id) => names.get(id) ?? [])),
      0,
    );
  const now = cellsBy(query.viewBy);
  const [best] = [...names.keys()]
    .map((column) => ({ column, cells: cellsBy([column]) }))
    .sort((a, b) => a.cells - b.cells);
  return best && now - best.cells >= Math.max(LEAST_CELLS, LEAST_SHARE * now)
    ? { kind: 'view', columns: [best.column] }
    : undefined;
}

/** Counts the distinct combinations of some columns. Rows are numbered by combination, so each term is read once. */
function distinctCounter(rows: readonly Solution[]): (names: readonly string[]) => number {
  const known = new Map<string, { numbers: number[]; count: number }>();
  const numbered = (names: readonly string[]): { numbers: number[]; count: number } => {
    const key = JSON.stringify(names);
    const found = known.get(key);
    if (found) return found;
    const [left, right] = names.length > 1 ? [numbered(names.slice(0, -1)), numbered(names.slice(-1))] : [];
    const seen = new Map<string | number, number>();
    const numbers = rows.map((row, index) => {
      const value =
        left && right
          ? (left.numbers[index] ?? 0) * right.count + (right.numbers[index] ?? 0)
          : solutionKey(row, names);
      if (!seen.has(value)) seen.set(value, seen.size);
      return seen.get(value) ?? 0;
    });
    const result = { numbers, count: seen.size };
    known.set(key, result);
    return result;
  };
  return (names) => numbered(names.toSorted()).count;
}
