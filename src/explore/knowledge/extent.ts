import { triple, variable } from '../../plan/build.ts';
import { classPath } from '../../plan/conditions.ts';
import type { Part } from '../../plan/plan.ts';
import { placeOf } from '../../query/columns.ts';
import type { ColumnId, LinkClause, Query } from '../../query/tree.ts';

/** Where a thing's values are surveyed. Things with equal keys share a survey. */
interface Extent {
  readonly local: readonly Part[] | undefined;
  /** For the survey of `local`. */
  readonly wideKey: string;
  /** For the survey within the thing's whole pattern. */
  readonly narrowKey: string;
}

const SETTINGS = ['name', 'sort', 'first', 'visibility'];
const known = new WeakMap<Query, Map<ColumnId, Extent>>();

export function extentOf(query: Query, id: ColumnId): Extent {
  const extents = known.get(query) ?? new Map<ColumnId, Extent>();
  const extent = extents.get(id) ?? findExtent(query, id);
  known.set(query, extents.set(id, extent));
  return extent;
}

function findExtent(query: Query, id: ColumnId): Extent {
  const local = localPattern(query, id);
  const pattern = query.patterns[placeOf(query, id).path[0] ?? 0];
  const matched = JSON.stringify(pattern, (key, value) => (SETTINGS.includes(key) ? undefined : value));
  return { local, wideKey: JSON.stringify(local ?? null), narrowKey: `narrow ${id} ${matched}` };
}

/** A pattern over `subject` and `value` that a thing's values all match: the link to it, or else a link from it. */
function localPattern(query: Query, id: ColumnId): Part[] | undefined {
  const { column, clause, subject } = placeOf(query, id);
  if (clause?.kind === 'link' && subject !== undefined) {
    const classes = placeOf(query, subject).column.clauses.flatMap((own) =>
      own.kind === 'class' && own.classes.length === 1 && !own.under
        ? own.classes.map((name) => triple(variable('subject'), classPath(own), name))
        : [],
    );
    return linkPattern(clause, 'subject', 'value')?.concat(classes);
  }
  if (clause?.kind === 'relation' || column.clauses.some((own) => own.kind === 'class')) return undefined;
  const link = column.clauses.find((own) => own.kind === 'link');
  return link && linkPattern(link, 'value', 'subject');
}

function linkPattern({ property, inverse }: LinkClause, from: string, to: string): Part[] | undefined {
  const [start, end] = inverse ? [to, from] : [from, to];
  const isSimple =
    property.kind === 'iri' || (property.kind === 'sequence' && property.paths.every(({ kind }) => kind === 'iri'));
  return isSimple ? [triple(variable(start), property, variable(end))] : undefined;
}
