import { groupsOf, isInTable, type Place, placeOf, placesOf, referencesIn, subjectsOf } from './columns.ts';
import { componentsAfter } from './components.ts';
import type { Column, ColumnId, Query } from './tree.ts';

/** The columns of the answer, in the order of the sentence. */
export function shownColumns(query: Query): ColumnId[] {
  const standing = standingColumns(query);
  return [...placesOf(query).values()]
    .filter((place) => isInTable(place) && place.column.visibility !== 'hidden')
    .filter(({ column }) => standing.has(column.id) || column.visibility === 'shown')
    .map(({ column }) => column.id);
}

/** The order in which columns are nested: those to view by, then the order of the sentence. */
export function nestingOrder(query: Query, columns: readonly ColumnId[] = shownColumns(query)): ColumnId[] {
  const leading = (query.viewBy ?? []).filter((id) => columns.includes(id));
  return [...new Set([...leading, ...[...placesOf(query).keys()].filter((id) => columns.includes(id))])];
}

/** What the answer would show after so many stages, if the user had hidden and shown nothing. */
export function standingColumns(query: Query, stages: number = query.stages.length): ReadonlySet<ColumnId> {
  const places = [...placesOf(query).values()];
  const standing = new Set(
    places.filter((place) => place.stage < 0 && isTelling(place)).map(({ column }) => column.id),
  );
  const summarized = new Set<ColumnId>();
  const restore = (id: ColumnId): void => {
    if (!summarized.delete(id)) return;
    standing.add(id);
    contextOf(query, id).forEach(restore);
  };
  query.stages.slice(0, stages).forEach((stage, index) => {
    if (stage.kind === 'formula') {
      referencesIn(stage).forEach(restore);
      if (isInTable(placeOf(query, stage.id))) standing.add(stage.id);
    } else if (stage.kind === 'summary') {
      const component = componentsAfter(query, index + 1);
      const touched = referencesIn(stage).map(component);
      for (const id of standing) {
        if (touched.includes(component(id))) summarized.add(id);
      }
      for (const id of summarized) standing.delete(id);
      for (const id of [...groupsOf(stage), ...stage.results.map((result) => result.id)]) {
        summarized.delete(id);
        standing.add(id);
      }
    }
  });
  return standing;
}

/** The columns without which a reader could not tell whose value this is. */
function contextOf(query: Query, id: ColumnId): ColumnId[] {
  const { column, summary } = placeOf(query, id);
  if (column.kind === 'thing') return subjectsOf(query, id);
  return column.kind === 'formula' ? referencesIn(column.expression) : groupsOf(summary);
}

/** A thing that the sentence fixes would only repeat it in every row. */
function isTelling({ column, negated, optional, subject }: Place): boolean {
  if (negated) return false;
  return column.name !== undefined || subject === undefined || optional || !isFixed(column);
}

export function isFixed({ clauses }: Column): boolean {
  return clauses.some(
    (clause) => clause.kind === 'same' || (clause.kind === 'is' && clause.values.length === 1 && !clause.under),
  );
}
