import { InputError } from '../rdf/errors.ts';
import { isColumn, isInTable, placesOf } from './columns.ts';
import type { Origin } from './origin.ts';
import { nestingOrder, standingColumns } from './shown.ts';
import type { ColumnId, Draft, Node, Query } from './tree.ts';
import { childrenOf, withChildren } from './zipper.ts';

/** A query that was written in another language. */
export interface Imported {
  readonly draft: Draft;
  readonly origin?: Origin;
  /** The graphs that it reads, where it names them and no source. */
  readonly graphs?: readonly string[];
  /** What its reader should know of how the sentence differs from it. */
  readonly notes: readonly string[];
}

/** The query is sound, but no sentence means exactly the same. */
export class NoSentenceError extends InputError {
  override readonly name: string = 'NoSentenceError';
  readonly construct: string;

  constructor(construct: string) {
    super(`There is no sentence for ${construct}.`);
    this.construct = construct;
  }
}

/** The query with exactly these columns in its answer, in this order. It overrides only what it must. */
export function showing(query: Query, columns: readonly ColumnId[]): Query {
  const standing = standingColumns(query);
  const places = placesOf(query);
  const visit = (node: Node): Node => {
    const own = withChildren(node, childrenOf(node).map(visit));
    const place = isColumn(own) ? places.get(own.id) : undefined;
    if (!isColumn(own) || !place || !isInTable(place) || standing.has(own.id) === columns.includes(own.id)) return own;
    return { ...own, visibility: standing.has(own.id) ? 'hidden' : 'shown' };
  };
  const shown = visit(query) as Query;
  const viewBy = columns
    .map((_, count) => columns.slice(0, count))
    .find((leading) => nestingOrder({ ...shown, viewBy: leading }).every((id, index) => id === columns[index]));
  return viewBy?.length ? { ...shown, viewBy } : shown;
}
