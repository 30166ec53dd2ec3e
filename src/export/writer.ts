import type { Answer } from '../explore/answer.ts';
import type { Row } from '../nest/table.ts';
import type { Term } from '../rdf/term.ts';

/** What a format has to go on. */
export interface Job {
  readonly answer: Answer;
  /** Every row of the true answer will be written. */
  readonly complete: boolean;
  readonly about: About;
  /** Absent where things are to be written as IRIs alone. */
  readonly label?: (term: Term) => string;
  readonly signal?: AbortSignal;
}

/** The question, for the formats that have room for it. */
export interface About {
  readonly sentence?: string;
  readonly sparql?: string;
  readonly link?: string;
}

/** A file is its head, then its records with a separator between them, then its tail. */
export interface Writer {
  readonly head: string;
  records(rows: readonly Row[]): Iterable<string>;
  readonly separator: string;
  readonly tail: string;
}
