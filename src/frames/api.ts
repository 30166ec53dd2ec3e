import type { JsonTerm } from '../export/terms.ts';

/** A full IRI, a prefixed name such as `dbo:Film`, or any IRI in angle brackets. */
export type IriText = string;

/** A value in a filter. It is always data: a string is text, never an IRI or a piece of a query. */
export type Value = string | number | bigint | boolean | Date | JsonTerm;

export type TermKind = 'iri' | 'literal' | 'blank' | 'missing';

/** A missing value passes no condition but `'is', 'missing'`. */
export type Condition =
  | [operator: '=' | '!=' | '<' | '<=' | '>' | '>=', value: Value]
  | [operator: 'in' | 'not in', values: readonly Value[]]
  | [operator: 'contains' | 'matches' | 'language', text: string]
  | [operator: 'is' | 'is not', kind: TermKind];

export type AggregateName = 'count' | 'count distinct' | 'sum' | 'average' | 'min' | 'max' | 'sample';

/** A function and its column. `['count']` counts rows. */
export type Aggregate<Column extends string> = readonly ['count'] | readonly [AggregateName, Column];

export type JoinKind = 'inner' | 'left' | 'right' | 'full';

export type SortKey<Column extends string> = Column | readonly [Column, 'asc' | 'desc'];

/** A missing value is left out. */
export type Row<Column extends string> = { readonly [Name in Column]?: JsonTerm };

/** Makes the compiler name the columns that would stand twice. Names that only a run can tell are let through. */
export type Apart<A extends string, B extends string> = string extends A | B
  ? unknown
  : [A & B] extends [never]
    ? unknown
    : { readonly 'there is already a column': A & B };

export interface ExpandOptions {
  /** `in` follows the property backwards, from its value to the things that have it. */
  readonly direction?: 'out' | 'in';
  /** Keeps the rows that have no such value. */
  readonly optional?: boolean;
  /** The named graph to read, if not that of the frame's first seed. */
  readonly graph?: IriText;
}

export interface ReadOptions {
  readonly signal?: AbortSignal;
}

export interface Groups<Column extends string, Key extends string> {
  /** A row for each group, with its keys and these results. */
  aggregate<Name extends string>(
    results: Readonly<Record<Name, Aggregate<Column>>> & Apart<NoInfer<Name>, Key>,
  ): Frame<Key | Name>;
}

/** Describes a table whose rows may repeat. Each operator gives a new frame, and nothing is fetched until it is read. */
export interface Frame<Column extends string = string> extends Groups<Column, never> {
  readonly columns: readonly Column[];
  /** Follows a property from a column to a new one: a row for each value. */
  expand<Name extends string>(
    from: Column,
    property: IriText,
    to: Name & Apart<Name, Column>,
    options?: ExpandOptions,
  ): Frame<Column | Name>;
  filter(column: Column, ...condition: Condition): Frame<Column>;
  /** Keeps these columns, and every row. */
  select<Kept extends Column>(...columns: readonly [Kept, ...Kept[]]): Frame<Kept>;
  rename<Old extends Column, Name extends string>(
    column: Old,
    name: Name & Apart<Name, Column>,
  ): Frame<Exclude<Column, Old> | Name>;
  distinct(): Frame<Column>;
  /** A missing value makes a group like any other. */
  groupBy<Key extends Column>(...keys: readonly [Key, ...Key[]]): Groups<Column, Key>;
  /** Pairs the rows that agree on the keys, which must be all the columns that the two frames share. */
  join<Other extends string, Key extends Column & Other>(
    other: Frame<Other>,
    on: (Key | readonly Key[]) & Apart<Exclude<Column, NoInfer<Key>>, Other>,
    kind?: JoinKind,
  ): Frame<Column | Other>;
  /** The order lasts until a join or an aggregate. */
  sort(...keys: readonly [SortKey<Column>, ...SortKey<Column>[]]): Frame<Column>;
  head(count: number, offset?: number): Frame<Column>;

  /** The one query that gives its rows, in the source's dialect. */
  sparql(): string;
  /** Fetches pages only as fast as the rows are taken. */
  rows(options?: ReadOptions): AsyncIterable<Row<Column>>;
  toArray(options?: ReadOptions): Promise<Row<Column>[]>;
  /** The bytes of a file, piece by piece. */
  export(format: 'arrow' | 'parquet', options?: ReadOptions): AsyncIterable<Uint8Array>;
}

/** The column that a part of a triple pattern makes: `film` for `?film`. */
export type ColumnOf<Part> = Part extends `?${infer Name}` ? Name : string extends Part ? string : never;

/** Where frames start. */
export interface Seeds {
  /** The things of a class. */
  instances<Name extends string>(type: IriText, column: Name): Frame<Name>;
  /** The things that have a property, and its values. */
  pairs<Subject extends string, Target extends string>(
    property: IriText,
    subject: Subject,
    object: Target & Apart<Target, Subject>,
  ): Frame<Subject | Target>;
  /** The matches of a pattern, each part of which is a `?column`, an IRI or a term. */
  triples<Subject extends string | JsonTerm, Property extends string | JsonTerm, Target extends string | JsonTerm>(
    subject: Subject,
    property: Property,
    object: Target,
  ): Frame<ColumnOf<Subject> | ColumnOf<Property> | ColumnOf<Target>>;
  /** Each class and its number of things, the largest first. */
  classes(): Frame<'class' | 'count'>;
  /** Each property and its number of triples, the largest first. Given a class, those of its things. */
  properties(type?: IriText): Frame<'property' | 'count'>;
  /** The same seeds in one named graph. */
  from(graph: IriText): Seeds;
  iri(name: IriText): JsonTerm;
  literal(text: string, datatype: IriText): JsonTerm;
}
