import type { Step } from '../query/step.ts';
import type { ColumnId, Path, Query } from '../query/tree.ts';
import type { ValueType } from '../rdf/datatypes.ts';
import type { Iri, Literal } from '../rdf/term.ts';

/** What the data says of a query's words. A sentence must read well where it knows nothing, too. */
export interface Lexicon {
  /** The data's label for a class, property or thing, if it has one. */
  label(iri: Iri): string | undefined;
  /** The few classes that cover a column's values, the most common first; none if unknown. */
  classes(column: ColumnId): readonly Iri[];
  type(column: ColumnId): ValueType | undefined;
}

export type Role = 'word' | 'class' | 'property' | 'value' | 'name' | 'function' | 'hole';

export interface Phrase {
  /** With any space that follows it: a line's phrases are joined as they are. */
  readonly text: string;
  readonly role: Role;
  /** The node that it speaks of, which a click on it focuses. */
  readonly path: Path;
  /** A clause below that node which it also stands for: "lake" focuses a thing, and says the thing's class. */
  readonly covers?: Path;
}

export interface Line {
  readonly indent: number;
  readonly phrases: readonly Phrase[];
}

export type Sentence = readonly Line[];

export interface ColumnName {
  /** Unique in the query, in any letter case: "city", "second city". It is the user's own name where there is one. */
  readonly name: string;
  /** The header of its nested table: "cities". */
  readonly plural: string;
  /** Its numbers are years. */
  readonly years?: true;
}

/** In a step that is offered, it stands for what the user is still to type. */
export const BLANK = '…';

/** How people say things when they do not know the steps. */
export interface Everyday {
  /** By the first words of a step's line: other ways to begin it, in lower case. */
  readonly steps: Readonly<Record<string, readonly string[]>>;
  /** Words that multiply the number before them. */
  readonly magnitudes: Readonly<Record<string, number>>;
  /** Words that a name may start with, and be sought without. */
  readonly articles: readonly string[];
}

/** One language. */
export interface Grammar {
  /** Its BCP 47 tag, which also chooses the data's labels. */
  readonly language: string;
  sentence(query: Query, lexicon: Lexicon): Sentence;
  /** A name for every column, shown or not. */
  names(query: Query, lexicon: Lexicon): ReadonlyMap<ColumnId, ColumnName>;
  /**
   * The words of a suggestion: "that flows into …", "a river", "for each continent". Given the focused column, they
   * fit it: "the number of rivers", "latest first".
   */
  offer(step: Step, lexicon: Lexicon, names: ReadonlyMap<ColumnId, ColumnName>, focused?: ColumnId): string;
  readonly everyday: Everyday;
  /** Labels for the terms of well-known vocabularies, by IRI, for data that gives them none. */
  readonly terms?: ReadonlyMap<string, string>;
  /** A literal set for reading: "3,000", "9 July 2011". Given its column, a number that is a year reads "1999". */
  literal(value: Literal, column?: ColumnName): string;
}

/** A clause a line. */
export function sentenceText(sentence: Sentence): string {
  const text = ({ phrases }: Line): string => phrases.map((phrase) => phrase.text).join('');
  return sentence.map((line) => '  '.repeat(line.indent) + text(line).trimEnd()).join('\n');
}
