import { focusedColumn, idsIn, isExpression, isFilter, placeOf, placesOf, referencesIn } from './columns.ts';
import { componentsAfter } from './components.ts';
import { without } from './removal.ts';
import type { ColumnId, Draft, Formula, Node, Path, Query, Stage } from './tree.ts';
import { childrenOf, draftOf, focusOf, isWithin, lineage, nodesIn, replace, type Zipper, zipperAt } from './zipper.ts';

/** The query that the focus evaluates. It has no holes and no pattern that is yet to be begun, and its columns keep their ids. */
export function evaluatedQuery(draft: Draft): Query {
  return finished(withLiveStages(draft));
}

/** False for the phrases to grey. */
export function isEvaluated(draft: Draft, path: Path): boolean {
  const stage = stageAt(draft.query, path);
  if (stage < 0) return true;
  if (!liveStages(draft)[stage]) return false;
  return stage !== stageAt(draft.query, draft.focus) || !focusedPart(draft) || isWithin(path, draft.focus);
}

/**
 * The query whose rows the suggestions for a column come from. Each negated, optional or alternative clause around
 * the place of the next clause is read as plain, nothing is cut to its first rows, and unconnected patterns are left out.
 */
export function suggestionQuery(draft: Draft, column: ColumnId): Query {
  const live = withLiveStages(draft);
  const cut = live.stages.findIndex((stage) => stage.kind === 'slice');
  const { stage, path } = placeOf(draft.query, column);
  const query = cut > stage ? { ...live, stages: live.stages.slice(0, cut) } : live;
  const place = focusOf(draft).node.kind === 'open' ? draft.focus : path;
  const zipper = stageAt(draft.query, place) < 0 ? zipperAt(query, place) : undefined;
  return connectedTo(column, finished(zipper ? madePlain(zipper) : query));
}

function connectedTo(column: ColumnId, query: Query): Query {
  if (!placesOf(query).has(column)) return query;
  const component = componentsAfter(query, query.stages.length);
  const others: readonly Node[] = query.patterns.filter(({ id }) => component(id) !== component(column));
  return without(query, (node) => others.includes(node));
}

function madePlain(zipper: Zipper): Query {
  const { context, node } = zipper;
  if (!context) return draftOf(zipper).query;
  const isLoose = ['not', 'optional', 'or'].includes(context.parent.node.kind);
  return madePlain(isLoose ? replace(context.parent, node) : context.parent);
}

function finished(query: Query): Query {
  const whole = without(query, (node) => node.kind === 'open' || (node.kind === 'test' && hasHole(node)));
  const used = referencesIn(whole);
  const begun = whole.patterns.filter((thing) => thing.clauses.length > 0 || used.includes(thing.id));
  return begun.length ? without(whole, (node) => whole.patterns.some((t) => t === node && !begun.includes(t))) : whole;
}

export function hasHole(node: Node): boolean {
  return nodesIn(node).some(({ kind }) => kind === 'hole');
}

function stageAt(query: Query, path: Path): number {
  return (path[0] ?? -1) - query.patterns.length;
}

function withLiveStages(draft: Draft): Query {
  return { ...draft.query, stages: liveStages(draft).flatMap((stage) => stage ?? []) };
}

/** Each stage as it is evaluated, or nothing where it waits. */
function liveStages(draft: Draft): (Stage | undefined)[] {
  const { query, focus } = draft;
  const at = stageAt(query, focus);
  const part = focusedPart(draft);
  const whole = focus.length === 0 || (at < 0 && focusedColumn(draft)?.visibility === 'shown');
  const missing = new Set<ColumnId>();
  let waiting = false;
  return query.stages.map((written, index) => {
    const stage = index === at && part ? part : written;
    waiting ||= !whole && index > at && (part !== undefined || stage.kind === 'summary');
    if (!waiting && !hasHole(stage) && !referencesIn(stage).some((id) => missing.has(id))) return stage;
    for (const id of idsIn(stage)) missing.add(id);
    return undefined;
  });
}

/** The focused part of an expression, as a stage in the place of the whole. */
function focusedPart(draft: Draft): Formula | undefined {
  const zipper = focusOf(draft);
  const { node } = zipper;
  const formula = lineage(zipper).at(-2)?.node;
  if (!isExpression(node) || formula?.kind !== 'formula' || node === childrenOf(formula)[0]) return undefined;
  const visibility = isFilter(formula) ? undefined : 'shown';
  return { kind: 'formula', id: formula.id, expression: node, clauses: [], visibility };
}
