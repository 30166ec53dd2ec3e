import type { ColumnId, Query } from '../query/tree.ts';
import type { Typing } from '../query/types.ts';
import type { Iri } from '../rdf/term.ts';
import type { Dialect } from './dialects.ts';
import type { Part } from './plan.ts';

/** The one way in which all of a column's values are stored. Such a column needs no conversion. */
export type Form = 'integer' | 'number' | 'year' | 'date' | 'dateTime' | 'string';

/** What is known for sure of the property that brought in a thing. A plan is right without it, and plainer with it. */
export interface Facts {
  readonly form?: Form;
  /** No subject has two values; no value has two subjects. */
  readonly single?: boolean;
  readonly unique?: boolean;
}

/** Where a source keeps its labels. */
export interface Labelling {
  /** The best first. */
  readonly properties: readonly Iri[];
  readonly language: string;
}

/** What a plan must know of its source. */
export interface Setting {
  readonly dialect: Dialect;
  readonly labelling: Labelling;
  /** A triple may match more than once. */
  readonly repeatsTriples: boolean;
}

/** All that planning one query needs. The query has no holes. */
export interface Context extends Setting {
  readonly query: Query;
  readonly typing: Typing;
  facts(thing: ColumnId): Facts;
  /** A column's variable. It holds no `__`, which is kept for the plan's own. */
  name(column: ColumnId): string;
}

/**
 * The wide table at some stage, as parts that give the right set of rows for the columns in `need`, and do no more
 * than that takes. `scope` holds the positions of the patterns to cover, which none outside it is connected to.
 */
export type Relation = (need: readonly ColumnId[], scope: readonly number[]) => readonly Part[];
