import type { Solution } from '../rdf/term.ts';
import { type Grouper, grouperOf } from './groups.ts';
import { nest } from './nest.ts';
import { nestedSchema, type Part, partsOf, type Ties } from './schema.ts';
import type { Schema, Table } from './table.ts';

/**
 * Nests rows whose ties may be too few, as when a filter, a union or a limit binds two branches. Tables stand side by
 * side only where the rows hold every combination of them, so unnesting gives back exactly the distinct rows.
 */
export function nestExactly(
  solutions: readonly Solution[],
  order: readonly string[],
  ties: Ties,
): { readonly schema: Schema; readonly table: Table } {
  const groupBy = grouperOf(solutions);
  const schema = nestedSchema(order, ties, (parts, keys) => {
    const apart = (...some: Part[]): boolean => areIndependent(some, keys, groupBy);
    if (parts.length < 2 || apart(...parts)) return parts;

    const columns = order.filter((column) => parts.some((part) => part.includes(column)));
    const pairs = parts.flatMap((a, index) =>
      parts.slice(index + 1).flatMap((b) => (apart(a, b) ? [] : [[...a, ...b]])),
    );
    const joined = partsOf(columns, [...parts, ...pairs]);
    // Three parts can be bound although no two of them are.
    const bound = joined.filter((part) => !apart(part, joined.filter((other) => other !== part).flat()));
    return partsOf(columns, [...joined, bound.flat()]);
  });
  return { schema, table: nest(solutions, schema, groupBy) };
}

/** Under each value of the keys, the rows are among the combinations of the parts: so it is enough to count both. */
function areIndependent(parts: readonly Part[], keys: readonly string[], groupBy: Grouper): boolean {
  const { groupOf, firstRows } = groupBy(keys);
  const sizes = (part: Part): Int32Array => {
    const counts = new Int32Array(firstRows.length);
    for (const row of groupBy([...keys, ...part]).firstRows) {
      const group = groupOf[row] ?? 0;
      counts[group] = (counts[group] ?? 0) + 1;
    }
    return counts;
  };
  const factors = parts.map(sizes);
  return sizes(parts.flat()).every(
    (size, group) => size === factors.reduce((product, counts) => product * (counts[group] ?? 0), 1),
  );
}
