import { FUNCTIONS } from '../../query/functions.ts';
import type { Clause, Column, ColumnId, Expression, Formula, Query, Result, Stage, Thing } from '../../query/tree.ts';
import { writtenName } from './variables.ts';

/** A column that is still being written. */
export type Open<C extends Column> = { -readonly [Key in keyof C]: Key extends 'clauses' ? Clause[] : C[Key] };

/** What a variable stands for. */
export interface Binding {
  readonly expression: Expression;
  /** Every row has it. */
  readonly certain: boolean;
}

export type Bindings = Map<string, Binding>;

export function use(column: ColumnId): Expression {
  return { kind: 'use', column };
}

/** The query as far as it has been written. */
export class Sketch {
  readonly patterns: Open<Thing>[] = [];
  readonly stages: Stage[] = [];
  /** By id. */
  readonly columns: (Open<Thing> | Open<Formula> | Open<Result>)[] = [];
  /** The variable that each column was made for. */
  readonly #variables = new Map<ColumnId, string>();

  get query(): Query {
    return { kind: 'query', patterns: this.patterns, stages: this.stages };
  }

  thing(variable?: string): Open<Thing> {
    return this.#add<Open<Thing>>({ kind: 'thing', id: this.columns.length, clauses: [] }, variable);
  }

  result(fields: Omit<Result, 'kind' | 'id' | 'clauses'>): Open<Result> {
    return this.#add<Open<Result>>({ kind: 'result', id: this.columns.length, clauses: [], ...fields });
  }

  /** Adds a stage. Unless it has a `variable`, one that is true or false keeps the rows where it is true. */
  formula(expression: Expression, variable?: string): ColumnId {
    const formula = this.#add<Open<Formula>>({ kind: 'formula', id: this.columns.length, expression, clauses: [] });
    const isTest = expression.kind === 'apply' && FUNCTIONS[expression.function].gives === 'boolean';
    if (variable !== undefined) this.#variables.set(formula.id, writtenName(variable) || (isTest ? 'test' : ''));
    // Its last name is settled later, and it must not be taken for a filter until then.
    if (variable !== undefined && isTest) formula.name = 'test';
    this.stages.push(formula);
    return formula.id;
  }

  /** The column that holds an expression's value, computed now if there is none. */
  columnOf(expression: Expression, variable = ''): ColumnId {
    if (expression.kind !== 'use') return this.formula(expression, variable);
    if (!this.#variables.get(expression.column)) this.#variables.set(expression.column, writtenName(variable));
    return expression.column;
  }

  /** Names the answer's columns as given, then the others after their variables. Names differ in more than case. */
  name(answer: ReadonlyMap<ColumnId, string>): void {
    const taken = new Set<string>();
    for (const [id, wish] of [...answer, ...[...this.#variables].filter(([other]) => !answer.has(other))]) {
      const column = this.columns[id];
      if (!column || !wish) continue;
      let name = wish;
      for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wish}${number}`;
      if (name !== wish && !answer.has(id) && column.name === undefined) continue;
      taken.add(name.toLowerCase());
      column.name = name;
    }
  }

  #add<C extends Sketch['columns'][number]>(column: C, variable?: string): C {
    this.columns.push(column);
    if (variable !== undefined) this.#variables.set(column.id, writtenName(variable));
    return column;
  }
}
