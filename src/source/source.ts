import type { Solution } from '../rdf/term.ts';

export type Engine = 'oxigraph' | 'virtuoso' | 'qlever' | 'blazegraph' | 'fuseki' | 'graphdb' | 'unknown';

/** What a planner must know of a source. */
export interface Traits {
  readonly engine: Engine;
  /** The embedded store: a request costs no round trip, and a result is never cut. */
  readonly embedded: boolean;
  /** A triple that stands in several graphs may match once for each. */
  readonly repeatsTriples: boolean;
}

export interface Results {
  readonly variables: readonly string[];
  readonly rows: readonly Solution[];
  /** The rows stop at the server's cap, short of the query's own LIMIT, so more may follow. Those that came are right. */
  readonly cut: boolean;
}

export interface RequestOptions {
  readonly signal?: AbortSignal;
  /** Milliseconds from when the request starts, where less than the source's own limit. Past it comes a `SourceError` for `timeout`. */
  readonly timeLimit?: number;
}

export interface EntitySearch {
  readonly text: string;
  readonly language: string;
  readonly type: 'item' | 'property';
}

/** Somewhere to send queries. A partial result, whose rows may be wrong, is an error and never returned. */
export interface Source {
  readonly traits: Traits;
  /** Runs a SELECT query. An ASK query gives no variables, and one empty row for yes or none for no. */
  select(text: string, options?: RequestOptions): Promise<Results>;
  /** The named graphs that the source can be narrowed to. */
  graphs(options?: RequestOptions): Promise<readonly string[]>;
  /** The IRIs that a Wikibase's own search finds. Only an endpoint can have one. */
  searchEntities?(search: EntitySearch, signal?: AbortSignal): Promise<readonly string[]>;
  close(): void;
}

export type Failure = 'unreachable' | 'credentials' | 'timeout' | 'busy' | 'refused' | 'malformed';

/** The source failed. The message names the cause and, where there is one, the way out. */
export class SourceError extends Error {
  override readonly name: string = 'SourceError';
  readonly failure: Failure;

  constructor(failure: Failure, message: string, options?: ErrorOptions) {
    super(message, options);
    this.failure = failure;
  }
}

export const EMBEDDED: Traits = { engine: 'oxigraph', embedded: true, repeatsTriples: false };

export function closedError(): SourceError {
  return new SourceError('unreachable', 'The source has been closed.');
}

export function timeoutError(milliseconds: number): SourceError {
  return new SourceError('timeout', `No answer came within ${milliseconds / 1000} s. A narrower query may be quicker.`);
}

/** The embedded store ran out of memory, and must be loaded afresh. */
export class ExhaustedError extends SourceError {
  override readonly name: string = 'ExhaustedError';

  constructor() {
    super('refused', 'The query needs more memory than the embedded store has. Narrow it, or add a limit.');
  }
}
