import type { Clause, Draft, Expression, Group, Node, Path, Query, Result, Stage, Thing } from './tree.ts';

/** Where a node hangs: at `index` among the children of `parent`. */
export interface Context {
  readonly parent: Zipper;
  readonly index: number;
}

/** A node and its context. Only the query itself has none. */
export interface Zipper<N extends Node = Node> {
  readonly node: N;
  readonly context?: Context;
}

/** In the order of the sentence. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'query':
      return [...node.patterns, ...node.stages];
    case 'thing':
    case 'result':
    case 'and':
    case 'or':
      return node.clauses;
    case 'formula':
      return [node.expression, ...node.clauses];
    case 'summary':
      return [...node.groups, ...node.results];
    case 'link':
    case 'there':
      return [node.thing];
    case 'relation':
      return [node.property, node.thing];
    case 'optional':
    case 'not':
      return [node.clause];
    case 'test':
      return [node.expression];
    case 'apply':
      return node.args;
    case 'class':
    case 'is':
    case 'same':
    case 'compare':
    case 'contains':
    case 'open':
    case 'group':
    case 'slice':
    case 'hole':
    case 'use':
    case 'constant':
      return [];
  }
}

/** The inverse of `childrenOf`. The caller gives children of the kinds that belong in each place. */
export function withChildren(node: Node, children: readonly Node[]): Node {
  switch (node.kind) {
    case 'query':
      return {
        ...node,
        patterns: children.filter((child) => child.kind === 'thing'),
        stages: children.filter((child) => child.kind !== 'thing') as Stage[],
      };
    case 'thing':
    case 'result':
    case 'and':
    case 'or':
      return { ...node, clauses: children as Clause[] };
    case 'formula':
      return { ...node, expression: children[0] as Expression, clauses: children.slice(1) as Clause[] };
    case 'summary':
      return {
        ...node,
        groups: children.filter((child): child is Group => child.kind === 'group'),
        results: children.filter((child): child is Result => child.kind === 'result'),
      };
    case 'link':
    case 'there':
      return { ...node, thing: children[0] as Thing };
    case 'relation':
      return { ...node, property: children[0] as Thing, thing: children[1] as Thing };
    case 'optional':
    case 'not':
      return { ...node, clause: children[0] as Clause };
    case 'test':
      return { ...node, expression: children[0] as Expression };
    case 'apply':
      return { ...node, args: children as Expression[] };
    default:
      return node;
  }
}

export function down(zipper: Zipper, index: number): Zipper | undefined {
  const node = childrenOf(zipper.node)[index];
  return node && { node, context: { parent: zipper, index } };
}

export function up(zipper: Zipper): Zipper | undefined {
  return zipper.context?.parent;
}

/** The zipper at a path, or nothing if the path leads nowhere. */
export function zipperAt(query: Query, path: Path): Zipper | undefined {
  return path.reduce<Zipper | undefined>((zipper, index) => zipper && down(zipper, index), { node: query });
}

export function focusOf({ query, focus }: Draft): Zipper {
  const zipper = zipperAt(query, focus);
  if (!zipper) throw new Error(`The focus ${focus.join('.')} is not in the query.`);
  return zipper;
}

/** Puts a node in the zipper's place, and rebuilds its context around it. */
export function replace<N extends Node>({ context }: Zipper, node: N): Zipper<N> {
  if (!context) return { node };
  const { parent, index } = context;
  const rebuilt = withChildren(parent.node, childrenOf(parent.node).with(index, node));
  return { node, context: { parent: replace(parent, rebuilt), index } };
}

/** The zipper itself, then each of its ancestors up to the query. */
export function lineage(zipper: Zipper): Zipper[] {
  return zipper.context ? [zipper, ...lineage(zipper.context.parent)] : [zipper];
}

export function pathOf({ context }: Zipper): Path {
  return context ? [...pathOf(context.parent), context.index] : [];
}

export function draftOf(zipper: Zipper): Draft {
  return { query: lineage(zipper).at(-1)?.node as Query, focus: pathOf(zipper) };
}

/** The zipper and all below it, in the order of the sentence. */
export function* walk(zipper: Zipper): Generator<Zipper> {
  yield zipper;
  for (const [index, node] of childrenOf(zipper.node).entries()) {
    yield* walk({ node, context: { parent: zipper, index } });
  }
}

/** A node and all below it, in the order of the sentence. */
export function nodesIn(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

/** Whether `path` is `ancestor` or lies below it. */
export function isWithin(path: Path, ancestor: Path): boolean {
  return ancestor.every((index, depth) => path[depth] === index);
}
