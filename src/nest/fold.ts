import { type Row, type Schema, sizeOf } from './table.ts';

/** The tables that stay nested, because a known row has more than one value there. All others fold into their parent. */
export type Spread = ReadonlySet<Schema>;

/** What is spread once these rows are known too. */
export function spreadOf(rows: readonly Row[], schema: Schema, known: Spread = new Set()): Spread {
  const spread = new Set(known);
  const visit = (row: Row, { children }: Schema): void => {
    children.forEach((child, index) => {
      const table = row.tables[index];
      if (!table) return;
      if (sizeOf(table) > 1) spread.add(child);
      if (child.children.length) for (const inner of table.rows) visit(inner, child);
    });
  };
  for (const row of rows) visit(row, schema);
  return spread;
}

export function isFolded(table: Schema, spread: Spread): boolean {
  return !table.explicit && !spread.has(table);
}

/** The paper's notation, with round brackets for a folded table: `river (length) [country]`. */
export function notation(schema: Schema, spread: Spread): string {
  const nested = schema.children.map((child) =>
    isFolded(child, spread) ? `(${notation(child, spread)})` : `[${notation(child, spread)}]`,
  );
  return [...schema.columns, ...nested].join(' ');
}
