import type { ColumnName } from '../language/grammar.ts';
import type { Spread } from '../nest/fold.ts';
import type { Schema, Table } from '../nest/table.ts';
import type { ColumnId, Order, Path } from '../query/tree.ts';

/** Its name is that of the schema. */
export interface AnswerColumn extends ColumnName {
  /** For a built query: the column, and the node that a click on its header focuses. */
  readonly id?: ColumnId;
  readonly path?: Path;
  readonly sort?: Order;
}

/** The answer to a built or a typed query. */
export interface Answer {
  readonly schema: Schema;
  readonly columns: readonly AnswerColumn[];
  readonly table: Table;
  /** Which tables stay nested in the whole answer, found without reading all of it. */
  spread(signal?: AbortSignal): Promise<Spread>;
  /** For a question that is answered by yes or no, which has no columns. */
  readonly truth?: boolean;
  /** Why rows are missing that no `rest` leads to. Absent from a whole answer. */
  readonly shortfall?: string;
}

export interface AnswerOptions {
  readonly signal?: AbortSignal;
  /** All rows will be read, so fetch in large pages. */
  readonly bulk?: boolean;
}
