import type { PropertyPath } from '../query/tree.ts';
import type { Value } from '../rdf/term.ts';

/** A small relational plan. A list of parts is their join, taken in order, with the meaning of a SPARQL group. */
export type Part =
  | Triple
  | { readonly kind: 'values'; readonly variables: readonly string[]; readonly rows: readonly (readonly Value[])[] }
  | { readonly kind: 'optional' | 'group'; readonly parts: readonly Part[] }
  | { readonly kind: 'graph'; readonly graph: Slot; readonly parts: readonly Part[] }
  | { readonly kind: 'union'; readonly options: readonly (readonly Part[])[] }
  | { readonly kind: 'filter'; readonly test: Operand }
  | { readonly kind: 'bind'; readonly variable: string; readonly value: Operand }
  | Select;

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
}

export type Slot = Variable | Value;

export interface Triple {
  readonly kind: 'triple';
  readonly subject: Slot;
  readonly path: PropertyPath | Variable;
  readonly object: Slot;
  /** It is known that no subject has two objects; or that no object has two subjects. */
  readonly single?: boolean;
  readonly unique?: boolean;
}

export interface Output {
  readonly variable: string;
  readonly value?: Operand;
}

export interface OrderKey {
  readonly value: Operand;
  readonly descending?: boolean;
}

export interface Select {
  readonly kind: 'select';
  readonly distinct?: boolean;
  readonly outputs: readonly Output[];
  readonly where: readonly Part[];
  /** Present, if only as an empty list, wherever the outputs hold an aggregate. */
  readonly groupBy?: readonly string[];
  readonly having?: readonly Operand[];
  readonly orderBy?: readonly OrderKey[];
  readonly offset?: number;
  readonly limit?: number;
}

export interface Aggregation {
  readonly kind: 'aggregate';
  readonly name: 'count' | 'sum' | 'avg' | 'min' | 'max' | 'sample' | 'group_concat';
  /** Absent in `COUNT(*)`. */
  readonly of?: Operand;
  readonly distinct?: boolean;
  readonly separator?: string;
}

export type Operand =
  | Slot
  /** One of SPARQL's operators or functions, in lower case; or a function's IRI. */
  | { readonly kind: 'call'; readonly operator: string; readonly args: readonly Operand[] }
  | { readonly kind: 'exists'; readonly negated?: boolean; readonly parts: readonly Part[] }
  | Aggregation;
