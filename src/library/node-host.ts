import { fileURLToPath } from 'node:url';
import type { RdfFile } from '../source/file.ts';
import { free } from '../source/loader.ts';
import { openFiles, readFile } from '../source/node.ts';
import { builtFile } from './built.ts';
import type { Host } from './sources.ts';

/** About how many bytes of the store a byte of Turtle takes, and how many of Turtle a byte of gzip holds. */
const EXPANSION = { stored: 10, unzipped: 6 };
const MOST_RESERVED = 200_000_000;

export const NODE: Host = {
  demo: () => builtFile('demo/world.ttl.gz'),
  read: (place) => readFile(place.startsWith('file://') ? fileURLToPath(place) : place),
  async load(files, options) {
    await reserveMemory(files);
    return openFiles(files, options);
  },
};

/**
 * Oxigraph's memory grows in small steps, and V8 collects all its garbage every few of them, which doubles the cost of
 * loading. Oxigraph copies its input before it reads any, so a large input that it refuses makes it grow in one step.
 */
async function reserveMemory(files: readonly RdfFile[]): Promise<void> {
  const { Store } = await import('oxigraph');
  const size = files.reduce((sum, { bytes }) => sum + bytes.length * (bytes[0] === 0x1f ? EXPANSION.unzipped : 1), 0);
  const store = new Store();
  try {
    store.load(new Uint8Array(Math.min(size * EXPANSION.stored, MOST_RESERVED)), { format: 'nt' });
  } catch {
    // Zeros are not RDF.
  }
  free(store);
}
