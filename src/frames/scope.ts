import { claimName } from '../nest/schema.ts';
import type { Dialect } from '../plan/dialects.ts';

/** What the lowering of one frame shares. */
export interface Target {
  readonly dialect: Dialect;
  readonly repeatsTriples: boolean;
}

/** The variables of a node's columns. A node's parent chooses them, so that renaming and joining cost nothing. */
export class Scope {
  readonly target: Target;
  readonly #taken: Set<string>;
  readonly #variables: Map<string, string>;

  constructor(target: Target, taken: Set<string> = new Set(), variables: Map<string, string> = new Map()) {
    this.target = target;
    this.#taken = taken;
    this.#variables = variables;
  }

  /** A column that the parent has no use for gets a variable that nothing else has. */
  variable(column: string): string {
    const name = this.#variables.get(column) ?? this.fresh(column);
    this.#variables.set(column, name);
    return name;
  }

  variables(columns: readonly string[]): string[] {
    return columns.map((column) => this.variable(column));
  }

  fresh(hint: string): string {
    const words = hint
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z0-9]+/g);
    return claimName((words?.join('_') ?? 'column').replace(/^\d/, 'n$&').slice(0, 40), this.#taken);
  }

  /** The scope of a child, in which these columns have these variables. */
  child(variables: Iterable<readonly [column: string, variable: string]>): Scope {
    return new Scope(this.target, this.#taken, new Map(variables));
  }

  /** The scope of a child that shares only these columns with its parent. */
  sharing(columns: readonly string[]): Scope {
    return this.child(columns.map((column) => [column, this.variable(column)]));
  }
}
