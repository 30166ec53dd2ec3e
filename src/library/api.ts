import type { Format } from '../export/formats.ts';
import type { JsonTerm } from '../export/terms.ts';

export type { Format } from '../export/formats.ts';
export type { JsonTerm as Term } from '../export/terms.ts';

export interface Options {
  readonly signal?: AbortSignal;
}

/** A path in Node.js, a web address, or a `File`. */
export type FileInput = string | URL | { readonly name: string; arrayBuffer(): Promise<ArrayBuffer> };

/** At most one of `files`, `text` and `endpoint` names the source. With none, it is the demo graph. */
export interface OpenOptions extends Options {
  /** They are read as one graph. */
  readonly files?: readonly FileInput[];
  /** RDF in any format that a file may have. */
  readonly text?: string;
  readonly endpoint?: string | URL;
  /** Reads only these named graphs. */
  readonly graphs?: readonly string[];
  /** The language of labels and sentences: `en` unless given. */
  readonly language?: string;
  /** That of the files which are not UTF-8. */
  readonly encoding?: string;
  /** For the endpoint. They never go into a link. */
  readonly credentials?: { readonly user: string; readonly password: string } | { readonly token: string };
  /** The seconds that each request to the endpoint may take. */
  readonly timeout?: number;
}

/** An open source. */
export interface Graph {
  /** The question that these steps build. With none, the empty one. */
  ask(steps?: readonly string[], options?: Options): Promise<Question>;
  /** A SELECT or ASK query, whose answer is nested like a question's. */
  query(sparql: string): Promise<TypedQuery>;
  /** The query in a link, on this source, whichever source the link names. */
  restore(link: string, options?: Options): Promise<Question | TypedQuery>;
  /** Gives back its memory, and ends its requests. */
  close(): void;
}

export interface Query {
  /** One standard query for the flat answer. */
  sparql(options?: Options): Promise<string>;
  /** From `#` on: put the app's address before it. */
  link(): string;
  /** The answer to the whole query, wherever the focus is. */
  answer(options?: AnswerOptions): Promise<Answer>;
  /** The bytes of a file, piece by piece. */
  export(format: Format, options?: AnswerOptions): AsyncIterable<Uint8Array>;
}

export interface TypedQuery extends Query {
  readonly kind: 'typed';
}

/** A query that steps have built, with its focus. It never changes, so to undo is to keep the earlier one. */
export interface Question extends Query {
  readonly kind: 'built';
  /** A clause a line. */
  readonly sentence: string;
  suggest(options?: SuggestOptions): Promise<Suggestions>;
  apply(steps: string | readonly string[], options?: Options): Promise<Question>;
}

export interface SuggestOptions extends Options {
  /** Words, or a step, to seek among all that is on offer. */
  readonly search?: string;
  /** How many values to load. `Infinity` loads all. */
  readonly limit?: number;
}

export interface Suggestions {
  readonly suggestions: Suggestion[];
  /** False where more is on offer, which a search reaches. */
  readonly complete: boolean;
}

export interface Suggestion {
  /** What to give `apply`. */
  readonly step: string;
  /** How it reads. */
  readonly text: string;
  /** The number of distinct focused things that it keeps. */
  readonly count?: number;
  /** The count is of a sample. */
  readonly estimate?: true;
}

export interface AnswerOptions extends Options {
  /** The most outer rows. Each is whole. */
  readonly limit?: number;
  /** False fetches no labels. */
  readonly labels?: boolean;
}

export interface Answer {
  /** In `river (length) [country]`, each river has at most one length, and a table of countries. */
  readonly schema: string;
  readonly rows: Row[];
  /** False where the limit left rows out, or the source would not give them all. */
  readonly complete: boolean;
  /** Why the source would not. */
  readonly shortfall?: string;
  /** The answer to a yes-or-no question. */
  readonly truth?: boolean;
}

export interface Cell extends JsonTerm {
  readonly label?: string;
}

/** Each column holds a term or a nested table. A missing value is left out. */
export interface Row {
  readonly [column: string]: Cell | Row[] | undefined;
}

/** A SELECT query's results in the SPARQL JSON format. */
export interface SparqlResults {
  readonly head: { readonly vars: readonly string[] };
  readonly results: {
    readonly bindings: readonly Readonly<Record<string, Omit<JsonTerm, 'type'> & { readonly type: string }>>[];
  };
}
