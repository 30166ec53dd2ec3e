import { isColumn, placesOf, referencesIn } from './columns.ts';
import { type ColumnId, EMPTY_DRAFT, type Node, type Query } from './tree.ts';
import { childrenOf, withChildren } from './zipper.ts';

/**
 * Removes the nodes that `drop` picks, and what cannot stand without them: an emptied clause or summary, and all
 * that refers to a column that is gone. Untouched nodes keep their identity.
 */
export function without(query: Query, drop: (node: Node) => boolean): Query {
  const rest = strip(query, drop);
  if (rest?.kind !== 'query' || rest.patterns.length === 0) return EMPTY_DRAFT.query;
  const places = placesOf(rest);
  const isGone = (id: ColumnId): boolean => !places.has(id);
  const tidy = forget(rest, isGone);
  return referencesIn(tidy).some(isGone) ? without(tidy, (node) => needs(node).some(isGone)) : tidy;
}

function needs(node: Node): readonly ColumnId[] {
  if (node.kind === 'result') return [node.of];
  return ['same', 'test', 'formula', 'group', 'slice'].includes(node.kind) ? referencesIn(node) : [];
}

/** Drops the mentions of a column that a node can do without. */
function forget(query: Query, isGone: (id: ColumnId) => boolean): Query {
  const stages = query.stages.map((stage) => {
    if (stage.kind !== 'summary' || !stage.results.some((result) => result.each?.some(isGone))) return stage;
    const results = stage.results.map((result) => ({ ...result, each: kept(result.each, isGone) }));
    return { ...stage, results };
  });
  return { ...query, stages, viewBy: kept(query.viewBy, isGone) };
}

function kept(ids: readonly ColumnId[] | undefined, isGone: (id: ColumnId) => boolean): ColumnId[] | undefined {
  const rest = ids?.filter((id) => !isGone(id));
  return rest?.length ? rest : undefined;
}

function strip(node: Node, drop: (node: Node) => boolean): Node | undefined {
  if (drop(node)) return undefined;
  const before = childrenOf(node);
  const after = before.flatMap((child) => strip(child, drop) ?? []);
  if (after.length === before.length) {
    return after.every((child, index) => child === before[index]) ? node : withChildren(node, after);
  }
  if (node.kind === 'query' || isColumn(node)) return withChildren(node, after);
  if (node.kind === 'and' || node.kind === 'or') return after.length > 1 ? withChildren(node, after) : after[0];
  if (node.kind === 'summary' && after.some((child) => child.kind === 'result')) return withChildren(node, after);
  return undefined;
}
