import { groupsOf, ownersOf, placeOf, placesOf, referencesIn } from './columns.ts';
import type { ColumnId, Query, Result } from './tree.ts';

/** Gives each column the first of the patterns that are connected to its own. */
export type Components = (column: ColumnId) => number;

/**
 * Which patterns are connected once `stages` stages have run. The wide table is the product of its components,
 * and a summary treats each of them apart.
 */
export function componentsAfter(query: Query, stages: number): Components {
  let leaders = query.patterns.map((_, index) => index);
  const component: Components = (column) => leaders[patternOf(query, column)] ?? 0;
  const connect = (columns: readonly ColumnId[]): void => {
    const joined = columns.map(component);
    leaders = leaders.map((leader) => (joined.includes(leader) ? Math.min(...joined) : leader));
  };
  for (const thing of query.patterns) connect([thing.id, ...referencesIn(thing)]);
  for (const stage of query.stages.slice(0, stages)) {
    if (stage.kind !== 'summary') connect(referencesIn(stage));
    else for (const result of stage.results) connect([result.of, ...countedOnceFor(query, result)]);
  }
  return component;
}

/** The columns for each of which a result takes a value once more. */
export function countedOnceFor(query: Query, { aggregate, of, each = [] }: Result): ColumnId[] {
  if (aggregate === 'sum' || aggregate === 'average') return [...new Set([...ownersOf(query, of), ...each])];
  return aggregate === 'count' || aggregate === 'list' ? [...each] : [];
}

/** The groups that a result's value depends on: those of its own component. */
export function ownGroups(query: Query, result: ColumnId): ColumnId[] {
  const { stage, summary } = placeOf(query, result);
  const component = componentsAfter(query, stage + 1);
  return groupsOf(summary).filter((group) => component(group) === component(result));
}

function patternOf(query: Query, id: ColumnId): number {
  const place = placesOf(query).get(id);
  if (!place) return 0;
  if (place.column.kind === 'thing') return place.path[0] ?? 0;
  const [source] = place.column.kind === 'result' ? [place.column.of] : referencesIn(place.column.expression);
  return source === undefined ? 0 : patternOf(query, source);
}
