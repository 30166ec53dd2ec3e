import { InputError } from '../rdf/errors.ts';
import { focusedColumn, isColumn, type Place, placeOf } from './columns.ts';
import type { Column, ColumnId, Draft, Node, Query } from './tree.ts';
import { childrenOf, draftOf, replace, withChildren } from './zipper.ts';

/** What the user may set on any column. */
export type Settings = Partial<Pick<Column, 'name' | 'visibility' | 'sort' | 'first' | 'clauses'>>;

export function focusedPlace(draft: Draft): Place {
  const column = focusedColumn(draft);
  if (!column) throw new InputError('This step needs a column, and none has the focus.');
  return placeOf(draft.query, column.id);
}

export function focusOn(query: Query, column: ColumnId): Draft {
  return { query, focus: placeOf(query, column).path };
}

export function withSettings(query: Query, id: ColumnId, settings: Settings): Query {
  const { zipper, column } = placeOf(query, id);
  return draftOf(replace(zipper, { ...column, ...settings })).query;
}

/** Changes the settings of every column at once. */
export function withEach(query: Query, settings: (column: Column) => Settings): Query {
  const visit = (node: Node): Node => {
    const rebuilt = withChildren(node, childrenOf(node).map(visit));
    return isColumn(rebuilt) ? { ...rebuilt, ...settings(rebuilt) } : rebuilt;
  };
  return visit(query) as Query;
}
