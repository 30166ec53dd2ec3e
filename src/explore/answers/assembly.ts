import { nestedTable } from '../../nest/nest.ts';
import type { Row, Table } from '../../nest/table.ts';
import type { Context } from '../../plan/context.ts';
import type { Ranked } from '../../plan/ranking.ts';
import type { ColumnId } from '../../query/tree.ts';
import { XSD } from '../../rdf/namespaces.ts';
import { compareTerms } from '../../rdf/order.ts';
import { literal, type Solution, type Term, termKey } from '../../rdf/term.ts';
import type { Labels } from '../knowledge/labels.ts';
import type { Block, Branch } from './blocks.ts';
import type { Level } from './levels.ts';

/** Puts fetched rows together into nested ones. */
export class Assembly {
  readonly #context: Context;
  readonly #labels: Labels;

  constructor(context: Context, labels: Labels) {
    this.#context = context;
    this.#labels = labels;
  }

  /** The row of a block, given the tables of its children. */
  row(block: Block, solution: Solution, tableOf: (child: Block) => Table): Row {
    const rowAt = ({ column, below }: Level): Row => ({
      cells: [this.#cell(column, solution[this.#context.name(column)])],
      tables: below.map((level) => {
        const child = block.children.find((other) => other.level === level);
        return child ? tableOf(child) : nestedTable([rowAt(level)]);
      }),
    });
    return rowAt(block.level);
  }

  /** Algorithm 2 over branches that were fetched side by side, where `fetched` holds the rows of each. */
  rows(
    block: Block,
    keys: readonly Solution[],
    branches: readonly Branch[],
    fetched: readonly (readonly Solution[])[],
  ): Row[] {
    const groups = branches.map(({ under }, index) => groupedBy(fetched[index] ?? [], under));
    const whole = (own: Block, solution: Solution): Row =>
      this.row(own, solution, (child) => {
        const index = branches.findIndex((branch) => branch.block === child);
        const { under = [], keys: by = [] } = branches[index] ?? {};
        const sorted = this.sorted(child, groups[index]?.get(keyOf(solution, under)) ?? [], by);
        return nestedTable(sorted.slice(0, child.first).map((inner) => whole(child, inner)));
      });
    return keys.map((solution) => whole(block, solution));
  }

  /**
   * A whole table in order. Things read best in the order of their labels, but where the first few are kept,
   * they go as the source would sort them, so that the same ones are kept whichever way they are fetched.
   */
  sorted(block: Block, solutions: readonly Solution[], keys: Ranked['keys']): readonly Solution[] {
    if (solutions.length < 2) return solutions;
    const head = this.#context.name(block.level.column);
    const asRead = block.first === undefined;
    const isLabel = block.by.map(({ column }) => asRead && this.#context.typing(column) === 'thing');
    const byLabel = (a: Term, b: Term): number => this.#labels.compare(a, b);
    return solutions.toSorted((a, b) => {
      for (const [index, { variable, descending }] of keys.entries()) {
        const [x, y] = [a[variable], b[variable]];
        const order =
          x && y ? (isLabel[index] ? byLabel(x, y) : compareTerms(x, y)) * (descending ? -1 : 1) : lastIfMissing(x, y);
        if (order) return order;
      }
      const [x, y] = [a[head], b[head]];
      if (!x || !y) return lastIfMissing(x, y);
      return (asRead && x.kind === 'iri' && y.kind === 'iri' && byLabel(x, y)) || compareTerms(x, y);
    });
  }

  #cell(column: ColumnId, term: Term | undefined): Term | undefined {
    const { dialect, typing } = this.#context;
    const isNumeric = dialect.numericBooleans && term?.kind === 'literal' && /^[01]$/.test(term.value);
    return isNumeric && typing(column) === 'boolean' ? literal(String(term.value === '1'), XSD.boolean) : term;
  }
}

function lastIfMissing(a: Term | undefined, b: Term | undefined): number {
  return Number(!a) - Number(!b);
}

function keyOf(solution: Solution, names: readonly string[]): string {
  return JSON.stringify(names.map((name) => termKey(solution[name])));
}

function groupedBy(solutions: readonly Solution[], names: readonly string[]): ReadonlyMap<string, Solution[]> {
  const groups = new Map<string, Solution[]>();
  for (const solution of solutions) {
    const key = keyOf(solution, names);
    const group = groups.get(key);
    if (group) group.push(solution);
    else groups.set(key, [solution]);
  }
  return groups;
}
