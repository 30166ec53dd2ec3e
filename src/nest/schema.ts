import type { Schema } from './table.ts';

/** Each tie is a set of columns that all depend on each other. It may name columns that the answer does not show. */
export type Ties = readonly (readonly string[])[];

/** Columns that go in one table, with those nested in it. The first is its key. */
export type Part = readonly string[];

/**
 * Algorithm 1 of Ferré (2021): the first column is the key, and the others split into the parts that only the key
 * connects. A column that is not in `order` is never a key, so it keeps together all that it connects.
 * `coarsen` may join some of the parts that lie under the given keys.
 */
export function nestedSchema(
  order: readonly string[],
  ties: Ties,
  coarsen: (parts: readonly Part[], keys: readonly string[]) => readonly Part[] = (parts) => parts,
): Schema {
  const tablesUnder = (keys: readonly string[], columns: Part): Schema[] => {
    const loosened = ties.map((tie) => tie.filter((column) => !keys.includes(column)));
    return coarsen(partsOf(columns, loosened), keys).flatMap(([name, ...below]) =>
      name === undefined ? [] : [{ name, columns: [name], children: tablesUnder([...keys, name], below) }],
    );
  };
  const tables = tablesUnder([], order);
  return tables.length === 1 && tables[0] ? tables[0] : { name: '', columns: [], children: tables };
}

/** The connected components, in the order of their first columns. */
export function partsOf(order: readonly string[], ties: Ties): Part[] {
  const [key] = order;
  if (key === undefined) return [];
  const part = connectedTo(key, ties);
  const others = order.filter((column) => !part.has(column));
  return [order.filter((column) => part.has(column)), ...partsOf(others, ties)];
}

function connectedTo(start: string, ties: Ties): ReadonlySet<string> {
  const part = new Set([start]);
  for (const column of part) {
    for (const tie of ties) if (tie.includes(column)) for (const other of tie) part.add(other);
  }
  return part;
}

/** A table and all those below it, from left to right. */
export function tablesIn(schema: Schema): Schema[] {
  return [schema, ...schema.children.flatMap(tablesIn)];
}

export function columnsIn(schema: Schema): string[] {
  return tablesIn(schema).flatMap((table) => table.columns);
}

/** Table aggregates may show one variable twice. In a flat view, the later columns take their table's name too. */
export function withDistinctColumns(schema: Schema): Schema {
  const taken = new Set(columnsIn(schema));
  const seen = new Set<string>();
  const renamed = (table: Schema): Schema => {
    const columns = table.columns.map((column) => {
      const name = seen.has(column) ? claimName(`${table.name}_${column}`, taken) : column;
      seen.add(column);
      return name;
    });
    return { ...table, columns, children: table.children.map(renamed) };
  };
  return renamed(schema);
}

/** The wanted name, with a number if it is taken. It is taken from then on. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
  taken.add(name);
  return name;
}
