import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../rdf/errors.ts';

/** A file of the built app, which lies beside dist/node, whether this code lands there or in a chunk under it. */
export function builtFile(name: string): string {
  const paths = ['../app/', '../../app/'].map((folder) => fileURLToPath(new URL(folder + name, import.meta.url)));
  const path = paths.find((candidate) => existsSync(candidate));
  if (!path) throw new InputError('The app has not been built. Run "npm run build".');
  return path;
}
