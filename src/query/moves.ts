import { InputError } from '../rdf/errors.ts';
import { idsIn, isColumn, isExpression, placesOf, referencesIn } from './columns.ts';
import { focusOn } from './edit.ts';
import { without } from './removal.ts';
import { type Draft, EMPTY_DRAFT, type Expression, type Path } from './tree.ts';
import { down, draftOf, focusOf, lineage, pathOf, replace, up, walk, type Zipper, zipperAt } from './zipper.ts';

export type Direction = 'up' | 'down' | 'left' | 'right';

/** A link is one phrase with its thing, and a formula with its expression, so moves pass over them. */
function isStop({ node, context }: Zipper): boolean {
  const parent = context?.parent.node.kind;
  return !['link', 'relation', 'there'].includes(node.kind) && !(isExpression(node) && parent === 'formula');
}

function stopsBelow(zipper: Zipper): Zipper[] {
  const stops: Zipper[] = [];
  for (let child = down(zipper, 0); child; child = down(zipper, (child.context?.index ?? 0) + 1)) {
    stops.push(...(isStop(child) ? [child] : stopsBelow(child)));
  }
  return stops;
}

/** Where a move leads, if anywhere. */
export function neighbour(draft: Draft, direction: Direction): Path | undefined {
  const zipper = focusOf(draft);
  const parent = lineage(zipper).slice(1).find(isStop);
  const here = isStop(zipper) ? zipper : stopsBelow(zipper)[0];
  const siblings = parent ? stopsBelow(parent) : [];
  const index = siblings.findIndex(({ node }) => node === here?.node);
  const targets = { up: parent, down: stopsBelow(zipper)[0], left: siblings[index - 1], right: siblings[index + 1] };
  const target = targets[direction];
  return target && pathOf(target);
}

export function moveTo({ query }: Draft, path: Path): Draft {
  const zipper = zipperAt(query, path);
  if (!zipper) throw new InputError('The query has no such place.');
  const outer = up(zipper);
  return { query, focus: isExpression(zipper.node) && outer?.node.kind === 'formula' ? pathOf(outer) : path };
}

/** Closes the open alternatives that the focus has left. */
export function closed(draft: Draft): Draft {
  const { node } = focusOf(draft);
  const isLeft = (other: Zipper['node']): boolean => other.kind === 'open' && other !== node;
  if (![...walk({ node: draft.query })].some((zipper) => isLeft(zipper.node))) return draft;
  const query = without(draft.query, isLeft);
  const moved = [...walk({ node: query })].find((zipper) => zipper.node === node);
  return moved ? draftOf(moved) : { query, focus: draft.focus };
}

/** Removes the focused part, with whatever depends on it. */
export function remove(draft: Draft): Draft {
  const zipper = focusOf(draft);
  const outer = up(zipper);
  if (!outer) return EMPTY_DRAFT;
  if (!isExpression(zipper.node)) return removed(draft, zipper);
  if (!isExpression(outer.node)) return removed(draft, outer);
  if (zipper.node.kind !== 'hole') return draftOf(replace(zipper, { kind: 'hole' }));
  return unapplied(draft, outer as Zipper<Expression>);
}

/** Deleting a hole takes back the function that opened it. */
function unapplied(draft: Draft, application: Zipper<Expression>): Draft {
  const args = application.node.kind === 'apply' ? application.node.args : [];
  const rest = args.find((argument) => argument.kind !== 'hole') ?? { kind: 'hole' };
  const outer = up(application);
  if (outer && !isExpression(outer.node) && rest.kind !== 'apply') return removed(draft, outer);
  const changed = draftOf(replace(application, rest));
  return moveTo(changed, changed.focus);
}

function removed(draft: Draft, zipper: Zipper): Draft {
  const query = without(draft.query, (node) => node === zipper.node);
  const above = lineage(zipper).map(({ node }) => node);
  const summary = above.find((node) => node.kind === 'summary');
  const nearby = [
    ...above.filter(isColumn).map(({ id }) => id),
    ...(summary ? idsIn(summary) : []),
    ...referencesIn(zipper.node),
  ].find((id) => placesOf(query).has(id));
  return nearby === undefined ? { query, focus: [0] } : focusOn(query, nearby);
}
