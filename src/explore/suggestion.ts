import type { Step } from '../query/step.ts';

export type Section =
  /** What the typed text spells: a step line, or a filter. */
  | 'typed'
  | 'classes'
  | 'properties'
  | 'values'
  /** Earlier columns: `same`, `use`, `per`, `each`. */
  | 'columns'
  | 'filters'
  /** `optional`, `not`, `or`, `also`. */
  | 'logic'
  | 'summaries'
  | 'functions'
  /** Sort, limit, hide, view by, name, delete. */
  | 'arrange';

export interface Suggestion {
  readonly section: Section;
  /** The step as a line of text. For a suggestion with no `step`, the start of a line for the user to finish. */
  readonly line: string;
  /** Its words in the user's language. */
  readonly text: string;
  /** Absent where the user must type more: `contains …`, `> …`, `as …`. */
  readonly step?: Step;
  /** The number of distinct focused things that it keeps. */
  readonly count?: number;
  /** For a value, which keeps one focused thing: how many subjects have it. This is the figure to show beside it. */
  readonly subjects?: number;
  /** The count is of a sample: the true one is at least this. */
  readonly estimate?: true;
  /** How far down a hierarchy it stands, under the nearest suggestion before it with a lesser depth. */
  readonly depth?: number;
}

export interface Suggestions {
  /** By section, the likeliest first. */
  readonly items: readonly Suggestion[];
  /** The sections that show only part of what is on offer. A search reaches the rest. */
  readonly partial: readonly Section[];
}

export interface SuggestOptions {
  readonly signal?: AbortSignal;
  /** Words or a step line, sought among all suggestions. */
  readonly search?: string;
  /** How many values to load; `Infinity` for all. */
  readonly limit?: number;
}
