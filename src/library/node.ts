// The entry `querent`, in Node.js.
import type { Graph, OpenOptions } from './api.ts';
import { openGraph } from './graph.ts';
import { NODE } from './node-host.ts';

export { InputError } from '../rdf/errors.ts';
export { SourceError } from '../source/source.ts';
export type * from './api.ts';
export { nest } from './nest.ts';

/** Opens files, text, an endpoint, or with none of them the demo graph. */
export function open(options: OpenOptions = {}): Promise<Graph> {
  return openGraph(NODE, options);
}
