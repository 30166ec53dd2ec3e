import type { ColumnName } from '../../language/grammar.ts';
import type { Context } from '../../plan/context.ts';
import { sealed } from '../../plan/sealing.ts';
import { isEmpty } from '../../query/columns.ts';
import { nestingOrder } from '../../query/shown.ts';
import type { ColumnId } from '../../query/tree.ts';
import { writeSparql } from '../../sparql/write.ts';
import { flatPlan, type Layout } from './layout.ts';
import type { IsSingle } from './levels.ts';

/** Variables that read as the columns' names: `secondCity` for "second city". */
export function variableNames(names: ReadonlyMap<ColumnId, ColumnName>): Context['name'] {
  const variables = new Map<ColumnId, string>();
  const wished = [...names].map(([id, { name }]) => ({ id, name, wish: identifier(name) }));
  // A name that is a variable already keeps its spelling.
  for (const { id, wish } of wished.sort((a, b) => Number(b.wish === b.name) - Number(a.wish === a.name))) {
    const taken = new Set(variables.values());
    let variable = wish;
    for (let number = 2; taken.has(variable); number++) variable = `${wish}${number}`;
    variables.set(id, variable);
  }
  return (id) => variables.get(id) ?? `column${id}`;
}

function identifier(name: string): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[A-Za-z0-9]+(_[A-Za-z0-9]+)*/g) ?? ['column'];
  return words.map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join('');
}

/** One standard query for the flat answer, set out for people to read. */
export function formalQuery(layout: Layout, isSingle: IsSingle): string {
  const { query } = layout.context;
  if (isEmpty(query)) return 'SELECT * WHERE { FILTER(false) }';
  const plan = sealed(flatPlan(layout, isSingle), layout.context.dialect);
  if (!query.ask && plan.outputs.length) return writeSparql(plan, { pretty: true });
  return writeSparql({ ...plan, where: layout.table(nestingOrder(query)) }, { pretty: true, ask: true });
}
