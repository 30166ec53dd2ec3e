import type { AggregateName } from '../query/aggregates.ts';
import type { FunctionName } from '../query/functions.ts';
import type { Comparison, Order } from '../query/tree.ts';
import type { ValueType } from '../rdf/datatypes.ts';
import type { Everyday, Role } from './grammar.ts';
import type { Liaison, Text } from './text.ts';

export interface Noun {
  readonly text: string;
  readonly plural: string;
  /** `mass` takes no "a" ("unemployment"), nor does `plural` ("rights"). */
  readonly number?: 'mass' | 'plural';
  readonly feminine?: boolean;
}

/** `any` stands under a negation that is said elsewhere; `bare` is no determiner at all. */
export type Determiner = 'every' | 'each' | 'a' | 'no' | 'any' | 'the' | 'same' | 'bare';

export type Mode = 'plain' | 'optional' | 'not';

/** What the words of a clause agree with. */
export interface Voice {
  readonly mode: Mode;
  readonly subject?: Noun;
}

/** The thing that a clause brings in. */
export interface Mention {
  text(determiner: Determiner): Text;
  readonly noun?: Noun;
  /** It names values or a column, so it takes no determiner. */
  readonly definite?: boolean;
  /** Clauses about it follow, so it reads best at the end of the line. */
  readonly continued?: boolean;
  /** It is, or may be, a comparison ("after 1600"), which needs no preposition. */
  readonly compared?: boolean;
  /** Of the value that it names. */
  readonly scale?: Scale;
}

/** A property that names its value ("capital") or, if `reversed`, its subject ("member of"). */
export interface NounReading {
  readonly kind: 'noun';
  readonly noun: Noun;
  readonly reversed?: boolean;
  readonly past?: boolean;
}

/** A property that says what its subject does or is: "flows into", "located in". */
export interface VerbReading {
  readonly kind: 'verb';
  /** What the label itself calls the value: "island" in "located on island". */
  readonly object?: Noun;
  /** A comparison can follow it directly: "that was founded after 1600". */
  readonly comparable?: boolean;
  /** A name for the thing that it brings in, where its class is not known. */
  describe(inverse: boolean): Noun;
  clause(voice: Voice, object: Mention, inverse: boolean): Text;
}

export type Reading = NounReading | VerbReading;

/** What is known of a property's values. */
export interface Hint {
  readonly type?: ValueType;
  /** A noun for them, to complete a label that is only an adjective: "broader". */
  readonly noun?: Noun;
}

/** The ways in which values are ordered. A `period` is a year or a month, and a `moment` is a date not written out. */
export type Scale = 'number' | 'text' | 'day' | 'period' | 'moment';

/**
 * A function's noun, which names its column; its phrase; and perhaps the phrase of its negation. In a phrase, `{0}`
 * is an argument, `{1 or}` lists the arguments from that one on, and `[…]` is left out if its arguments are.
 */
export type FunctionWords = readonly [noun: string, phrase: string, negated?: string];

/** The words of the steps that bring no words of their own. */
export type Command =
  | 'optional'
  | 'not'
  | 'or'
  | 'and'
  | 'repeat'
  | 'also'
  | 'hide'
  | 'show'
  | 'ask'
  | 'delete'
  | 'focus'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'unsort'
  | 'unlimit'
  | 'unview'
  | 'lead'
  | 'apart'
  | 'details'
  | 'constant';

export interface NounWords {
  /** From the label of a class. */
  ofClass(label: string): Noun;
  /** From a name, which keeps its letters. */
  ofName(name: string): Noun;
  read(label: string, hint: Hint): Reading;
  /** With no noun: "something", "everything". */
  phrase(determiner: Determiner, noun: Noun | undefined, role: Role): Text;
  /** "second city" */
  nth(noun: Noun, position: number): Noun;
  /** "city population" */
  owned(noun: Noun, owner: Noun): Noun;
  /** "average area per continent"; with no groups, "overall average area". */
  per(noun: Noun, groups: readonly Noun[]): Noun;
  /** "number of cities" */
  readonly results: Readonly<Record<AggregateName, (of: Noun, type: ValueType | undefined) => Noun>>;
  readonly generic: Readonly<Record<ValueType | 'property' | 'statement' | 'value' | 'filter', Noun>>;
}

export interface ClauseWords {
  /** "that …", before a predicate. */
  that(predicate: Text): Text;
  /** The predicate "is not …". */
  is(voice: Voice, complement: Text): Text;
  contains(voice: Voice, text: Text): Text;
  has(voice: Voice, reading: NounReading, object: Mention): Text;
  /** "that does not have Europe as its continent" */
  hasAs(voice: Voice, reading: NounReading, object: Text): Text;
  whose(reading: NounReading, noun: Text, predicate: Text): Text;
  /** "that is the capital of …" */
  isOf(voice: Voice, reading: NounReading, owner: Mention): Text;
  /** "that is linked by …", before `towards`. */
  linkedBy(voice: Voice, property: Text): Text;
  towards(object: Text, inverse: boolean): Text;
  /** A qualifier of a statement: "with a start time". */
  with(voice: Voice, object: Mention): Text;
  inStatement(statement: Text): Text;
  there(voice: Voice, object: Mention): Text;
  test(voice: Voice, expression: Text): Text;
  /** "that is not one", before the clauses that the mode applies to as a whole. */
  group(voice: Voice): Text;
  under(several: boolean): string;
  readonly comparisons: Readonly<Record<Scale, Readonly<Record<Comparison, string>>>>;
  readonly repeats: Readonly<Record<'*' | '+' | '?', string>>;
  readonly paths: Readonly<Record<'sequence' | 'inverse' | 'except', string>>;
  readonly junctions: Readonly<Record<'and' | 'or', string>>;
}

export interface QueryWords {
  readonly give: string;
  readonly ask: string;
  readonly questionMark: string;
  readonly forEach: string;
  readonly where: string;
  /** Comes before the conditions on a computed column. */
  readonly computed: string;
  readonly visibilities: Readonly<Record<'shown' | 'hidden', string>>;
  readonly orders: Readonly<Record<'number' | 'date' | 'text', Readonly<Record<Order, string>>>>;
  /** Says that a sort comes second, third… */
  tieBreak(order: string, position: number): string;
  first(count: number, noun?: Noun): string;
  /** "counting each length once for each country"; with no owners, "counting each country once". */
  counting(each: Text, owners?: Text): Text;
  readonly raw: string;
  separatedBy(separator: Text): Text;
  /** The rows are distinct values of one column, or combinations of several, or else whole rows. */
  slice(limit: number | undefined, offset: number | undefined, rows: readonly Noun[]): Text;
  sortedBy(keys: Text): Text;
  viewedBy(columns: Text): Text;
}

export interface StepWords {
  readonly commands: Readonly<Record<Command, string>>;
  /** Of the focused column. */
  readonly aggregates: Readonly<Record<AggregateName, string>>;
  between(low: Text, high: Text): Text;
  name(name: string): Text;
  goTo(column: Text): Text;
  onceFor(each: Text): Text;
  view(columns: Text): Text;
  top(count: number): string;
}

/** All that differs from one language to another. */
export interface Words {
  readonly language: string;
  /** For numbers and dates. */
  readonly locale: string;
  readonly and: string;
  readonly or: string;
  readonly not: string;
  readonly nothing: string;
  quote(text: string): string;
  readonly truth: Readonly<Record<'true' | 'false', string>>;
  readonly eras: Readonly<Record<'before' | 'common', string>>;
  dayOfMonth(day: number): string;
  readonly liaison?: Liaison;
  readonly nouns: NounWords;
  readonly clauses: ClauseWords;
  readonly query: QueryWords;
  readonly functions: Readonly<Record<FunctionName, FunctionWords>>;
  readonly steps: StepWords;
  readonly everyday: Everyday;
  readonly terms?: ReadonlyMap<string, string>;
}
