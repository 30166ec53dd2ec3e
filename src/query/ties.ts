import { bringsThing, idsIn, isColumn, placesOf, referencesIn } from './columns.ts';
import { ownGroups } from './components.ts';
import type { Clause, ColumnId, Query, Stage } from './tree.ts';
import { childrenOf } from './zipper.ts';

type Tie = readonly ColumnId[];

/**
 * The sets of columns that depend on each other. Given the columns that separate two parts of this graph, every row
 * of one part goes with every row of the other: this is what lets them be nested, and fetched, side by side.
 */
export function tiesOf(query: Query): Tie[] {
  const inPatterns = query.patterns.flatMap((thing) => thing.clauses.flatMap((clause) => clauseTies(clause, thing.id)));
  return [...inPatterns, ...query.stages.flatMap((stage) => stageTies(query, stage))];
}

function clauseTies(clause: Clause, subject: ColumnId): Tie[] {
  if (bringsThing(clause)) {
    const things = childrenOf(clause).filter(isColumn);
    const below = things.flatMap((thing) => thing.clauses.flatMap((inner) => clauseTies(inner, thing.id)));
    return [[subject, ...things.map((thing) => thing.id)], ...below];
  }
  const inside = idsIn(clause);
  const outside = [subject, ...referencesIn(clause).filter((id) => !inside.includes(id))];
  switch (clause.kind) {
    case 'and':
      return clause.clauses.flatMap((inner) => clauseTies(inner, subject));
    case 'optional':
      // Whether it matches at all depends on everything outside that it refers to.
      return [...clauseTies(clause.clause, subject), ...(outside.length > 1 ? [[...outside, ...inside]] : [])];
    case 'or':
      // Where one alternative has its columns, the others lack theirs.
      return [
        ...clause.clauses.flatMap((inner) => clauseTies(inner, subject)),
        [...outside, ...(outside.length > 1 ? inside : headsOf(clause))],
      ];
    default:
      return [outside];
  }
}

/** The things that a clause brings in directly. */
function headsOf(clause: Clause): ColumnId[] {
  return childrenOf(clause).flatMap((child) => (isColumn(child) ? [child.id] : headsOf(child as Clause)));
}

function stageTies(query: Query, stage: Stage): Tie[] {
  if (stage.kind === 'slice') return [referencesIn(stage)];
  if (stage.kind === 'formula') return [[stage.id, ...referencesIn(stage)]];
  return stage.results.map(({ id }) => [id, ...ownGroups(query, id)]);
}

/** The columns that have one value in the whole table: results with no groups, and expressions of those. */
export function constantColumns(query: Query): ColumnId[] {
  const constant: ColumnId[] = [];
  for (const { column } of placesOf(query).values()) {
    if (column.kind === 'thing') continue;
    const inputs = column.kind === 'result' ? ownGroups(query, column.id) : referencesIn(column.expression);
    if (inputs.every((id) => constant.includes(id))) constant.push(column.id);
  }
  return constant;
}
