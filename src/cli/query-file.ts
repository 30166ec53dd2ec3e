import { buffer } from 'node:stream/consumers';
import { InputError } from '../rdf/errors.ts';
import { readFile } from '../source/node.ts';

/** The text of a query file, or of standard input for `-`: UTF-8, or UTF-16 with its byte order mark. */
export async function readQueryFile(path: string): Promise<string> {
  const name = path === '-' ? 'standard input' : path;
  const bytes = path === '-' ? await buffer(process.stdin) : (await readFile(path)).bytes;
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new InputError(`Cannot read ${name}: it is not UTF-8 text.`, { cause });
  }
}
