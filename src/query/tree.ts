import type { Iri, Literal, Value } from '../rdf/term.ts';
import type { AggregateName } from './aggregates.ts';
import type { FunctionName } from './functions.ts';

/** One or more patterns, whose matches make one wide table, then stages that change it in turn. */
export interface Query {
  readonly kind: 'query';
  readonly patterns: readonly Thing[];
  readonly stages: readonly Stage[];
  /** "View by": columns that come before all others when the answer is nested. */
  readonly viewBy?: readonly ColumnId[];
  /** The answer is only whether there is a row: "Is there…". */
  readonly ask?: true;
}

export type ColumnId = number;
export type Order = 'highest' | 'lowest';

/** What every column has, whether a pattern matches it or a stage computes it. */
interface ColumnBase {
  readonly id: ColumnId;
  /** The name that the user gave. */
  readonly name?: string;
  /** Overrides the rules of `shownColumns`. */
  readonly visibility?: 'shown' | 'hidden';
  /** Among the sorts of one table, the lowest rank decides first. */
  readonly sort?: { readonly order: Order; readonly rank: number };
  /** Keeps this many values under each parent row of the answer. */
  readonly first?: number;
  /** All must hold. A computed column takes only those that bring in no thing. */
  readonly clauses: readonly Clause[];
}

export interface Thing extends ColumnBase {
  readonly kind: 'thing';
}

/** An expression as a stage: a filter if it is unnamed and true or false, else a new column. */
export interface Formula extends ColumnBase {
  readonly kind: 'formula';
  readonly expression: Expression;
}

/** One figure of a summary. It takes each value of `of` once for each of its owners, `each` among them. */
export interface Result extends ColumnBase {
  readonly kind: 'result';
  readonly aggregate: AggregateName;
  readonly of: ColumnId;
  readonly each?: readonly ColumnId[];
  /** With SPARQL's own meaning: nothing is converted, a sum of nothing is 0, and a list is of texts. */
  readonly raw?: true;
  /** What a list puts between its items, if not a comma. */
  readonly separator?: string;
}

export type Column = Thing | Formula | Result;

export interface Group {
  readonly kind: 'group';
  readonly column: ColumnId;
}

export interface Summary {
  readonly kind: 'summary';
  readonly groups: readonly Group[];
  readonly results: readonly Result[];
}

/** Keeps the rows of a run of the distinct combinations of `columns`, put in the order of `by`. */
export interface Slice {
  readonly kind: 'slice';
  readonly columns: readonly ColumnId[];
  readonly by: readonly { readonly column: ColumnId; readonly order: Order }[];
  readonly offset?: number;
  readonly limit?: number;
  /** In SPARQL's own order: things by IRI, values as they are stored, and missing ones lowest. */
  readonly raw?: true;
}

export type Stage = Formula | Summary | Slice;

export type PropertyPath =
  | Iri
  | { readonly kind: 'inverse'; readonly path: PropertyPath }
  | { readonly kind: 'sequence' | 'alternative'; readonly paths: readonly PropertyPath[] }
  | { readonly kind: 'repeat'; readonly path: PropertyPath; readonly times: '*' | '+' | '?' }
  | { readonly kind: 'except'; readonly properties: readonly Iri[] };

/** The subject is of one of these classes. */
export interface ClassClause {
  readonly kind: 'class';
  readonly classes: readonly Iri[];
  /** The property that gives a thing's class, if not `rdf:type`. */
  readonly via?: Iri;
  /** "Or anything under it": the property that leads from a class to a wider one. */
  readonly under?: PropertyPath;
}

/** The subject has `thing` for this property; or, if `inverse`, is the value that `thing` has for it. */
export interface LinkClause {
  readonly kind: 'link';
  readonly property: PropertyPath;
  readonly inverse?: true;
  readonly thing: Thing;
}

/** A link by any property, which is a column too. */
export interface RelationClause {
  readonly kind: 'relation';
  readonly property: Thing;
  readonly inverse?: true;
  readonly thing: Thing;
}

/** "There is a thing that…": brings in a thing with no link to the subject. */
export interface ThereClause {
  readonly kind: 'there';
  readonly thing: Thing;
}

/** The subject is one of these values. */
export interface IsClause {
  readonly kind: 'is';
  readonly values: readonly Value[];
  /** "Or anything under it": the property that leads from a value to a wider one. */
  readonly under?: PropertyPath;
  /** It is that very term, as in a SPARQL pattern: 1 is not 1.0. */
  readonly raw?: true;
}

/** The subject is an earlier column. It does not hold where that column is missing. */
export interface SameClause {
  readonly kind: 'same';
  readonly column: ColumnId;
}

export type Comparison = '>' | '>=' | '<' | '<=';

/** The subject is read as the type of `value`: a number, a date (to the precision given) or text. */
export interface CompareClause {
  readonly kind: 'compare';
  readonly operator: Comparison;
  readonly value: Literal;
  /** With SPARQL's own meaning: the subject is compared as it is stored. */
  readonly raw?: true;
}

/** The subject's text, or one of its labels, holds this text in any letter case. */
export interface ContainsClause {
  readonly kind: 'contains';
  readonly text: string;
}

/** An expression over the subject and earlier columns is true. */
export interface TestClause {
  readonly kind: 'test';
  readonly expression: Expression;
}

export interface Modifier {
  readonly kind: 'optional' | 'not';
  readonly clause: Clause;
}

export interface Junction {
  readonly kind: 'and' | 'or';
  readonly clauses: readonly Clause[];
}

/** The alternative that `or` has opened, for the next clause to fill. It changes nothing. */
export interface OpenClause {
  readonly kind: 'open';
}

/** Clauses are read in order: each sees the columns that earlier ones brought in. */
export type Clause =
  | ClassClause
  | LinkClause
  | RelationClause
  | ThereClause
  | IsClause
  | SameClause
  | CompareClause
  | ContainsClause
  | TestClause
  | Modifier
  | Junction
  | OpenClause;

export interface Application {
  readonly kind: 'apply';
  readonly function: FunctionName;
  readonly args: readonly Expression[];
  /** With SPARQL's own meaning: nothing is converted or guarded. */
  readonly raw?: true;
}

export type Expression =
  | { readonly kind: 'hole' }
  | { readonly kind: 'use'; readonly column: ColumnId }
  | { readonly kind: 'constant'; readonly value: Value }
  | Application;

/** Anything that can take the focus. */
export type Node = Query | Thing | Clause | Stage | Group | Result | Expression;

/** The way from the query down to a node, as positions among `childrenOf`. */
export type Path = readonly number[];

/** All that a builder holds: a query and its focus. */
export interface Draft {
  readonly query: Query;
  readonly focus: Path;
}

export const EMPTY_DRAFT: Draft = {
  query: { kind: 'query', patterns: [{ kind: 'thing', id: 0, clauses: [] }], stages: [] },
  focus: [0],
};
