import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../rdf/errors.ts';

/** A file of the built app. All the code for Node.js lands in dist/node, beside it. */
export function builtFile(name: string): string {
  const path = fileURLToPath(new URL(`../app/${name}`, import.meta.url));
  if (!existsSync(path)) throw new InputError('The app has not been built. Run "npm run build".');
  return path;
}
