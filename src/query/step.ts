import type { Iri, Literal, Value } from '../rdf/term.ts';
import type { AggregateName } from './aggregates.ts';
import type { FunctionName } from './functions.ts';
import type {
  ClassClause,
  ColumnId,
  CompareClause,
  ContainsClause,
  IsClause,
  Order,
  Path,
  PropertyPath,
  SameClause,
} from './tree.ts';

/** A clause that brings in no thing. */
export type Condition = ClassClause | IsClause | SameClause | CompareClause | ContainsClause;

export interface LinkStep {
  readonly kind: 'link';
  readonly property: PropertyPath;
  readonly inverse?: true;
  /** `and has`: for the thing that has the focused value, beside the clause that brought that in. */
  readonly beside?: true;
  /** `for NAME has`: for this thing, wherever the focus is. */
  readonly subject?: ColumnId;
  /** The property leads to a statement, and this one on to its value, which takes the focus. */
  readonly value?: Iri;
}

/** One change to a draft, as plain data. `docs/steps.md` gives each one's line of text. */
export type Step =
  /** `a`, `is`, `same`, `>`, `contains`; with `negated`, their forms after `not`. */
  | { readonly kind: 'keep'; readonly condition: Condition; readonly negated?: true }
  /** Keeps the values from `low` to `high`, both included. */
  | { readonly kind: 'between'; readonly low: Literal; readonly high: Literal }
  /** `has`, `of`. */
  | LinkStep
  /** `has any`, `of any`. */
  | { readonly kind: 'relate'; readonly inverse?: true }
  /** `repeat`: toggles "directly or not" on the clause that brought in the focused thing. */
  | { readonly kind: 'optional' | 'not' | 'or' | 'and' | 'repeat' | 'also' }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'at' | 'use' | 'per' | 'each'; readonly column: ColumnId }
  | { readonly kind: 'apply'; readonly function: FunctionName }
  | { readonly kind: 'value'; readonly value: Value }
  /** Of `column`, or else the focused one. With `apart`, it starts a new summary: `also sum`. */
  | { readonly kind: 'summarize'; readonly aggregate: AggregateName; readonly column?: ColumnId; readonly apart?: true }
  /** A sort breaks the ties of earlier ones or, with `lead`, decides before them. No order removes the sort. */
  | { readonly kind: 'sort'; readonly order?: Order; readonly lead?: true }
  /** No count removes the limit. */
  | { readonly kind: 'first'; readonly count?: number }
  /** Keeps so many of the things or groups that have the focused value: the highest, unless it is sorted otherwise. */
  | { readonly kind: 'top'; readonly count: number }
  /** Keeps a run of the answer's flat rows. */
  | { readonly kind: 'slice'; readonly limit?: number; readonly offset?: number }
  /** No columns go back to the order of the sentence. */
  | { readonly kind: 'view'; readonly columns: readonly ColumnId[] }
  /** `ask` toggles "Is there…". */
  | { readonly kind: 'hide' | 'show' | 'ask' | 'delete' }
  | { readonly kind: 'move'; readonly direction: 'up' | 'down' | 'left' | 'right' }
  /** A click on a phrase. */
  | { readonly kind: 'focus'; readonly path: Path };
