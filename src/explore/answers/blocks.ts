import { aggregate, call, filter, grouped, select, values, variable } from '../../plan/build.ts';
import { enclosed, joined } from '../../plan/joins.ts';
import type { Part, Select } from '../../plan/plan.ts';
import { orderOf, type Ranked, ranked, run, type SortKey, type WideTable } from '../../plan/ranking.ts';
import { distinct } from '../../plan/simplify.ts';
import { certainIn, determinedBy } from '../../plan/variables.ts';
import type { ColumnId } from '../../query/tree.ts';
import type { Iri } from '../../rdf/term.ts';
import { firstOf, type Layout } from './layout.ts';
import { type IsSingle, type Level, sortKeysOf } from './levels.ts';

/** A table with those under it that surely have one row each: what one branch of a request fetches. */
export interface Block {
  readonly level: Level;
  /** Its own column, then those that follow from it. */
  readonly columns: readonly ColumnId[];
  readonly by: readonly SortKey[];
  readonly first?: number;
  readonly children: readonly Block[];
}

export interface Range {
  readonly offset: number;
  readonly limit: number;
}

export function blockOf(layout: Layout, level: Level, isSingle: IsSingle): Block {
  const members = (member: Level): Level[] => [member, ...member.below.filter(layout.isSurelySingle).flatMap(members)];
  const own = members(level);
  return {
    level,
    columns: own.map(({ column }) => column),
    by: sortKeysOf(layout.context, level, isSingle),
    first: firstOf(layout, level),
    children: own
      .flatMap(({ below }) => below.filter((inner) => !own.includes(inner)))
      .map((inner) => blockOf(layout, inner, isSingle)),
  };
}

/** The plans that read one table of the answer: the outer one, or the one under a given row. */
export class BlockPlans {
  readonly block: Block;
  readonly #layout: Layout;
  /** The wide table, narrowed to the row that this table lies under. */
  readonly #rows: WideTable;
  readonly #ranked: Ranked;
  readonly head: string;

  constructor(layout: Layout, block: Block, rows: WideTable) {
    this.block = block;
    this.#layout = layout;
    this.#rows = rows;
    this.#ranked = ranked(layout.context, rows, block.columns, block.by);
    this.head = layout.context.name(block.level.column);
  }

  get sortKeys(): Ranked['keys'] {
    return this.#ranked.keys;
  }

  get isSingleRow(): boolean {
    return determinedBy([], this.#rows([this.block.level.column])).has(this.head);
  }

  /** A run of its rows, without their nested tables, in an order that is the same every time. */
  keys(range: Range): Select {
    return run(this.#ranked, orderOf(this.#ranked, [this.head]), range);
  }

  /** Any few of its rows, which needs no sorting. */
  anyKeys(limit: number): Select {
    return { ...this.#ranked.rows, limit };
  }

  /** Counts its rows, as far as `limit`. */
  size(limit?: number): Select {
    const heads = distinct([this.head], this.#rows([this.block.level.column]));
    return grouped([], { size: aggregate('count') }, [{ ...heads, limit }]);
  }

  /** The wide table, narrowed to the rows of these things. */
  among(things: readonly Iri[]): WideTable {
    return this.#narrowed((parts) =>
      certainIn(parts).includes(this.head)
        ? [values(this.head, things), ...enclosed(parts)]
        : [...parts, filter(call('in', variable(this.head), ...things))],
    );
  }

  /** The wide table, narrowed to a run of rows by their position, for values that no query can name. */
  at(range: Range): WideTable {
    const heads = select([this.head], [this.keys(range)], { distinct: true });
    return this.#narrowed((parts) => joined(parts, [heads], [this.head], 'page'));
  }

  #narrowed(narrow: (parts: readonly Part[]) => readonly Part[]): WideTable {
    return (need) => narrow(this.#rows([...new Set([this.block.level.column, ...need])]));
  }

  /** Every nested table under some rows, side by side. Each row of a branch names the rows that it lies under. */
  branches(rows: WideTable): Branch[] {
    const { context } = this.#layout;
    const below = (block: Block, heads: readonly ColumnId[]): Branch[] =>
      block.children.flatMap((child) => [
        {
          block: child,
          under: heads.map(context.name),
          ...ranked(context, rows, [...heads, ...child.columns], child.by),
        },
        ...below(child, [...heads, child.level.column]),
      ]);
    return below(this.block, [this.block.level.column]);
  }

  /** For each column that may hold things, those in a run of its rows. */
  keyThings(range: Range): Select[] {
    return this.#mayBeThings(this.block.columns).map((id) => this.#things(id, [this.keys(range)]));
  }

  /** For each nested column that may hold things, at most so many of those under some rows. */
  nestedThings(rows: WideTable, limit: number): Select[] {
    const columns = this.branches(rows).flatMap(({ block }) => block.columns);
    return this.#mayBeThings(columns).map((id) => ({ ...this.#things(id, rows([id])), limit }));
  }

  #mayBeThings(columns: readonly ColumnId[]): ColumnId[] {
    return columns.filter((id) => (this.#layout.context.typing(id) ?? 'thing') === 'thing');
  }

  #things(column: ColumnId, parts: readonly Part[]): Select {
    const name = this.#layout.context.name(column);
    return select([name], [...parts, filter(call('isiri', variable(name)))], { distinct: true });
  }

  under(child: Block, rows: WideTable): BlockPlans {
    return new BlockPlans(this.#layout, child, rows);
  }
}

export interface Branch extends Ranked {
  readonly block: Block;
  /** The variables of the rows that it lies under. */
  readonly under: readonly string[];
}
