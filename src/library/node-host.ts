import { fileURLToPath } from 'node:url';
import { openFiles, readFile } from '../source/node.ts';
import { builtFile } from './built.ts';
import type { Host } from './sources.ts';

export const NODE: Host = {
  demo: () => builtFile('demo/world.ttl.gz'),
  read: (place) => readFile(place.startsWith('file://') ? fileURLToPath(place) : place),
  load: openFiles,
};
