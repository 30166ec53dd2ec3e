import type { ValueType } from '../rdf/datatypes.ts';

interface Aggregate {
  /** The types of column that it is offered for; all, if absent. */
  readonly takes?: readonly ValueType[];
  /** The type of its result; that of the column, if absent. */
  readonly gives?: ValueType;
}

const TABLE = {
  count: { gives: 'number' },
  sum: { takes: ['number'], gives: 'number' },
  average: { takes: ['number'], gives: 'number' },
  min: { takes: ['number', 'date', 'text'] },
  max: { takes: ['number', 'date', 'text'] },
  list: { gives: 'text' },
  sample: {},
} as const satisfies Record<string, Aggregate>;

export type AggregateName = keyof typeof TABLE;
export const AGGREGATES: Readonly<Record<AggregateName, Aggregate>> = TABLE;
export const AGGREGATE_NAMES = Object.keys(TABLE) as readonly AggregateName[];
