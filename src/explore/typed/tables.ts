import { solutionKey } from '../../nest/nest.ts';
import type { Row, Schema, Table } from '../../nest/table.ts';
import { numberOf } from '../../rdf/datatypes.ts';
import { compareTerms } from '../../rdf/order.ts';
import { type Solution, termKey } from '../../rdf/term.ts';
import type { TablePlan, TablesPlan } from '../../sparql/typed/tables.ts';

export function schemaOf({ columns, children }: TablePlan, name: string = columns[0]?.name ?? ''): Schema {
  return {
    name,
    columns: columns.map((column) => column.name),
    children: children.map((child) => ({ ...schemaOf(child.plan, child.name), explicit: true })),
  };
}

/** Puts the rows of a query's table aggregates in their places. */
export function assemble({ tag, outer }: TablesPlan, solutions: readonly Solution[]): Table {
  const indexes = new Map<TablePlan, Map<string, Solution[]>>();
  const byParent = (plan: TablePlan): Map<string, Solution[]> => {
    const known = indexes.get(plan);
    if (known) return known;
    const index = new Map<string, Solution[]>();
    for (const solution of solutions) {
      if (numberOf(solution[tag]) !== plan.id) continue;
      const key = solutionKey(solution, plan.parentKeys);
      if (!index.get(key)?.push(solution)) index.set(key, [solution]);
    }
    indexes.set(plan, index);
    return index;
  };

  const tableOf = (plan: TablePlan, parent: string): Table => {
    const { columns, children, distinct, offset, limit } = plan;
    const rowOf = (solution: Solution): Row => ({
      cells: columns.map((column) => solution[column.variable]),
      tables: children.map((child) =>
        solution[child.marker] ? tableOf(child.plan, solutionKey(solution, child.keys)) : { rows: [] },
      ),
    });
    const rows = (byParent(plan).get(parent) ?? []).toSorted(comparer(plan)).map(rowOf);
    const kept = distinct ? [...new Map(rows.map((row) => [rowKey(row), row])).values()] : rows;
    // An OPTIONAL that found nothing leaves a row with nothing in it, which no ordinary aggregate counts either.
    const filled = plan === outer ? kept : kept.filter(holdsSomething);
    return { rows: filled.slice(offset, offset + limit) };
  };

  return tableOf(outer, solutionKey({}, []));
}

/** The table's own order. Its columns break the ties, so that a limit keeps the same rows on every run. */
function comparer({ order, columns }: TablePlan): (a: Solution, b: Solution) => number {
  const keys = [...order, ...columns.map(({ variable }) => ({ variable, descending: false }))];
  return (a, b) => {
    for (const { variable, descending } of keys) {
      const difference = compareTerms(a[variable], b[variable]);
      if (difference) return descending ? -difference : difference;
    }
    return 0;
  };
}

function rowKey({ cells, tables }: Row): string {
  return JSON.stringify([cells.map(termKey), tables.map((table) => table.rows.map(rowKey))]);
}

function holdsSomething({ cells, tables }: Row): boolean {
  return cells.some((cell) => cell !== undefined) || tables.some((table) => table.rows.length > 0);
}
