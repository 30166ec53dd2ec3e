import type { Schema } from './table.ts';

/** Each tie is a set of columns that all depend on each other. It may name columns that the answer does not show. */
export type Ties = readonly (readonly string[])[];

/**
 * Algorithm 1 of Ferré (2021): the first column is the key, and the others split into the parts that only the key
 * connects. A column that is not in `order` is never a key, so it keeps together all that it connects.
 */
export function nestedSchema(order: readonly string[], ties: Ties): Schema {
  const tables = tablesOf(order, ties);
  return tables.length === 1 && tables[0] ? tables[0] : { name: '', columns: [], children: tables };
}

function tablesOf(order: readonly string[], ties: Ties): Schema[] {
  const tables: Schema[] = [];
  let left = order;
  for (let key = left[0]; key !== undefined; key = left[0]) {
    const name = key;
    const part = connectedTo(name, ties);
    const below = left.filter((column) => column !== name && part.has(column));
    const loosened = ties.map((tie) => tie.filter((column) => column !== name));
    tables.push({ name, columns: [name], children: tablesOf(below, loosened) });
    left = left.filter((column) => !part.has(column));
  }
  return tables;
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
