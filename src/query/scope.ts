import { InputError } from '../rdf/errors.ts';
import { bringsThing, isColumn, isFilter, isInTable, type Place, placesOf, referencesOf } from './columns.ts';
import { FUNCTIONS } from './functions.ts';
import type { Path, Query } from './tree.ts';
import { isWithin, lineage, pathOf, walk, type Zipper } from './zipper.ts';

/** The most levels that a query's tree may have. A clause within a clause takes two. */
export const MAX_DEPTH = 100;

/** Whether a node at `path` may refer to a column: one that comes earlier, and that no `not` keeps from it. */
function canRefer(query: Query, path: Path, place: Place): boolean {
  const stage = (path[0] ?? 0) - query.patterns.length;
  if (stage >= 0) return place.stage < stage && isInTable(place);
  if (place.stage >= 0 || !isEarlier(place.path, path)) return false;
  return lineage(place.zipper).every((above) => above.node.kind !== 'not' || isWithin(path, pathOf(above)));
}

function isEarlier(path: Path, other: Path): boolean {
  const depth = path.findIndex((index, level) => index !== other[level]);
  return depth < 0 || (path[depth] ?? 0) < (other[depth] ?? -1);
}

/** Refuses a query that has no meaning. Steps and links both end here, so the rest of the code can trust a tree. */
export function checked(query: Query): Query {
  const ids = new Set<number>();
  const names = new Set<string>();
  for (const zipper of walk({ node: query })) {
    const { node } = zipper;
    const path = pathOf(zipper);
    if (path.length > MAX_DEPTH) {
      throw new InputError(`The query is more than ${MAX_DEPTH} levels deep. Split it, or write it as SPARQL.`);
    }
    for (const id of referencesOf(node)) {
      const place = placesOf(query).get(id);
      if (!place || !canRefer(query, path, place)) throw new InputError(unreachable(place));
    }
    const fault = faultOf(zipper);
    if (fault) throw new InputError(fault);
    if (!isColumn(node)) continue;
    if (ids.has(node.id)) throw new InputError('Two columns have the same number.');
    ids.add(node.id);
    if (node.name === undefined) continue;
    if (names.has(node.name.toLowerCase())) throw new InputError(`Another column is already named “${node.name}”.`);
    names.add(node.name.toLowerCase());
  }
  return query;
}

function unreachable(place: Place | undefined): string {
  if (!place) return 'The query refers to a column that it does not have.';
  const column = place.column.name === undefined ? 'A column' : `The column “${place.column.name}”`;
  if (place.negated) return `${column} cannot be used outside the “not” that it stands in.`;
  if (place.column.kind === 'formula' && isFilter(place.column))
    return 'A filter is no column: name it to make it one.';
  return `${column} cannot be used before the place where it is brought in.`;
}

function faultOf(zipper: Zipper): string | undefined {
  const { node } = zipper;
  if (node.kind === 'apply') {
    const { takes, variadic } = FUNCTIONS[node.function];
    const fits = variadic ? node.args.length >= takes.length : node.args.length === takes.length;
    return fits ? undefined : `The function ${node.function} takes ${takes.length} arguments.`;
  }
  const needsThing = bringsThing(node) || ['class', 'optional', 'same', 'test'].includes(node.kind);
  const subject = needsThing ? lineage(zipper).find((above) => isColumn(above.node)) : undefined;
  if (subject && subject.node.kind !== 'thing') return 'A computed column can only be compared or searched.';
  return undefined;
}
