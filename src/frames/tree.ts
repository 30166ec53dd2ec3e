import { claimName } from '../nest/schema.ts';
import type { Iri, Value } from '../rdf/term.ts';
import type { AggregateName, JoinKind } from './api.ts';
import { MISSING, type Test } from './conditions.ts';

/** What every node knows of the table that it describes. */
interface Shape {
  readonly columns: readonly string[];
  /** The columns in which a value may be missing, whatever the filters. */
  readonly sparse: readonly string[];
  /** The columns of counts, sums and averages. */
  readonly numeric: readonly string[];
}

/** A column's name, or a constant. */
export type Place = string | Value;

export interface Result {
  readonly name: string;
  readonly aggregate: AggregateName;
  /** Absent where rows are counted. */
  readonly of?: string;
}

export interface Order {
  readonly column: string;
  readonly descending: boolean;
}

/** A frame's operators. To expand is to join with a seed, and a right join is a left one the other way round. */
export type Node = Shape &
  (
    | { readonly kind: 'seed'; readonly pattern: readonly [Place, Place, Place]; readonly graph?: Iri }
    | { readonly kind: 'filter'; readonly input: Node; readonly column: string; readonly test: Test }
    /** `sources` has the input's name for each column. */
    | { readonly kind: 'select'; readonly input: Node; readonly sources: readonly string[] }
    | { readonly kind: 'distinct'; readonly input: Node }
    | {
        readonly kind: 'group';
        readonly input: Node;
        readonly keys: readonly string[];
        readonly results: readonly Result[];
      }
    | { readonly kind: 'sort'; readonly input: Node; readonly order: readonly Order[] }
    | { readonly kind: 'head'; readonly input: Node; readonly limit: number; readonly offset: number }
    /** Its keys are the columns that both sides have. It keeps the order of the left side if it is an expansion. */
    | { readonly kind: 'join' | 'expand'; readonly left: Node; readonly right: Node; readonly optional: boolean }
    | { readonly kind: 'union'; readonly left: Node; readonly right: Node }
  );

export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };

export function seed(pattern: readonly [Place, Place, Place], graph: Iri | undefined): Node {
  const columns = [...new Set(pattern.filter((place) => typeof place === 'string'))];
  return { kind: 'seed', pattern, graph, columns, sparse: [], numeric: [] };
}

export function shapeOf({ columns, sparse, numeric }: Node): Shape {
  return { columns, sparse, numeric };
}

export function filtered(input: Node, column: string, test: Test): Node {
  return { kind: 'filter', input, column, test, ...shapeOf(input) };
}

export function selected(input: Node, sources: readonly string[], columns: readonly string[] = sources): Node {
  const among = (some: readonly string[]): string[] =>
    columns.filter((_, index) => some.includes(sources[index] ?? ''));
  return { kind: 'select', input, sources, columns, sparse: among(input.sparse), numeric: among(input.numeric) };
}

export function summarized(input: Node, keys: readonly string[], results: readonly Result[]): Node {
  const names = (some: readonly Result[]): string[] => some.map((result) => result.name);
  const sparse = [
    ...keys.filter((key) => input.sparse.includes(key)),
    ...names(results.filter(({ aggregate }) => !aggregate.startsWith('count'))),
  ];
  const isNumeric = ({ aggregate, of = '' }: Result): boolean =>
    !['min', 'max', 'sample'].includes(aggregate) || input.numeric.includes(of);
  const numeric = [...keys.filter((key) => input.numeric.includes(key)), ...names(results.filter(isNumeric))];
  return { kind: 'group', input, keys, results, columns: [...keys, ...names(results)], sparse, numeric };
}

export function keysOf(left: Node, right: Node): string[] {
  return left.columns.filter((column) => right.columns.includes(column));
}

export function linked(kind: 'join' | 'expand', left: Node, right: Node, optional: boolean): Node {
  const keys = keysOf(left, right);
  const added = right.columns.filter((column) => !keys.includes(column));
  const sparse = [
    ...left.sparse.filter((column) => optional || !keys.includes(column) || right.sparse.includes(column)),
    ...added.filter((column) => optional || right.sparse.includes(column)),
  ];
  const numeric = [...left.numeric, ...right.numeric].filter((column) => !keys.includes(column));
  return { kind, left, right, optional, columns: [...left.columns, ...added], sparse, numeric };
}

export function joined(left: Node, right: Node, kind: JoinKind): Node {
  const forward = linked('join', left, right, kind !== 'inner');
  if (kind === 'inner' || kind === 'left') return forward;
  if (kind === 'right') return selected(linked('join', right, left, true), forward.columns);

  // The left join, then the right side's rows that have no partner. Two left joins would give each pair twice.
  const mark = claimName('partners', new Set(forward.columns));
  const partners = summarized(left, keysOf(left, right), [{ name: mark, aggregate: 'count' }]);
  const lone = selected(filtered(linked('join', right, partners, true), mark, MISSING), right.columns);
  const sparse = forward.columns.filter(
    (column) => forward.sparse.includes(column) || right.sparse.includes(column) || !right.columns.includes(column),
  );
  return { kind: 'union', left: forward, right: lone, ...shapeOf(forward), sparse };
}
