import { select, variable } from '../plan/build.ts';
import type { Part, Select } from '../plan/plan.ts';
import { possibleIn, variablesOf } from '../plan/variables.ts';

/**
 * A query that is still being built. Its outputs take in the variables that the frame has dropped, so that its rows
 * all differ: a frame's duplicates come about only when those are left out at the end.
 */
export interface Relation extends Select {
  /** The source may give a row twice, for a triple that stands in two graphs. */
  readonly repeats?: boolean;
}

export function relationOf(where: readonly Part[], more: Partial<Relation> = {}): Relation {
  return { ...select([...new Set(possibleIn(where))], where), ...more };
}

export function namesOf({ outputs }: Select): string[] {
  return outputs.map((output) => output.variable);
}

export function isSliced({ limit }: Select): boolean {
  return limit !== undefined;
}

/** The same rows in the same order, as a pattern to add to. This is where subqueries come from. */
export function opened(relation: Relation): Relation {
  const { distinct, groupBy, orderBy, repeats } = relation;
  if (isSliced(relation)) return relationOf([settled(withoutRepeats(relation))], { orderBy });
  return distinct || groupBy ? relationOf([{ ...relation, orderBy: undefined }], { orderBy, repeats }) : relation;
}

export function withoutRepeats(relation: Relation): Relation {
  return relation.repeats ? { ...relation, distinct: true, repeats: false } : relation;
}

/** Breaks the ties of its order, so that a slice of it holds the same rows in every request. */
export function settled(query: Select, names: readonly string[] = tellingApart(query)): Select {
  const { orderBy = [] } = query;
  const rest = names.filter((name) => !orderedBy(query).includes(name));
  return { ...query, orderBy: [...orderBy, ...rest.map((name) => ({ value: variable(name) }))] };
}

/** Under a sort, Virtuoso drops from a DISTINCT subquery the variables that go unused, and with them rows. */
function tellingApart(query: Select): string[] {
  const [only, ...others] = query.where;
  const isShell = only?.kind === 'select' && others.length === 0 && !query.distinct && !query.groupBy;
  return [...new Set([...namesOf(query), ...(isShell ? namesOf(only) : [])])];
}

function orderedBy({ orderBy = [] }: Select): string[] {
  return orderBy.flatMap((key) => variablesOf(key.value));
}

/** The query that shows only these variables, with a row for each row of the relation. */
export function projected(relation: Relation, names: readonly string[]): Select {
  const query = withoutRepeats(relation);
  const hidden = query.outputs.filter((output) => !names.includes(output.variable));
  const needsHidden = hidden.some(
    ({ variable: name, value }) => query.distinct || (value && orderedBy(query).includes(name)),
  );
  const { outputs, ...rest } = needsHidden ? opened(query) : query;
  const shown = { ...rest, outputs: names.flatMap((name) => outputs.filter((output) => output.variable === name)) };
  return needsHidden && shown.orderBy?.length ? settled(shown) : shown;
}
