// The entry `querent/frames`.
import type { Seeds } from '../frames/api.ts';
import { seedsOf } from '../frames/seeds.ts';
import type { Graph } from './api.ts';
import { sourceOf } from './graph.ts';

export type { Aggregate, Condition, Frame, Row, Seeds, Value } from '../frames/api.ts';

export interface FramesOptions {
  /** Namespaces by prefix, beside the usual ones such as `rdfs` and `dbo`. The empty prefix writes `:Film`. */
  readonly prefixes?: Readonly<Record<string, string>>;
}

/** Where frames over a graph start. */
export function frames(graph: Graph, options: FramesOptions = {}): Seeds {
  return seedsOf(sourceOf(graph), options.prefixes);
}
