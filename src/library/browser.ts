// The entry `querent`, in a page. Its declarations are those of node.ts.
import { openFiles } from '../source/browser.ts';
import { fetchFile } from '../source/file.ts';
import type { Graph, OpenOptions } from './api.ts';
import { DEMO_URL } from './demo.ts';
import { openGraph } from './graph.ts';
import type { Host } from './sources.ts';

export { InputError } from '../rdf/errors.ts';
export { SourceError } from '../source/source.ts';
export { nest } from './nest.ts';

const PAGE: Host = {
  demo: () => DEMO_URL,
  read: (place, options) => fetchFile(new URL(place, location.href).href, options),
  load: openFiles,
};

export function open(options: OpenOptions = {}): Promise<Graph> {
  return openGraph(PAGE, options);
}
