import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { InputError } from '../rdf/errors.ts';
import { harmlessLines, print } from './terminal.ts';

type Pieces = AsyncIterable<string | Uint8Array>;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Writes an export to a file, or without one to standard output. */
export async function writeOutput(pieces: Pieces, path: string | undefined): Promise<void> {
  if (path !== undefined) return save(pieces, path).catch((error: unknown) => explain(error, path));
  for await (const piece of pieces) {
    await print(process.stdout.isTTY && typeof piece === 'string' ? harmlessLines(piece) : piece);
  }
}

/** A file appears only once it is whole, so an export that fails leaves the old one as it was. */
async function save(pieces: Pieces, path: string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) return writeFile(path, pieces);
  const target = old ? await realpath(path) : path;
  const draft = `${target}.${process.pid}.part`;
  try {
    await writeFile(draft, pieces, { mode: old?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

function explain(cause: unknown, path: string): never {
  if (!(cause instanceof Error && 'syscall' in cause && 'code' in cause)) throw cause;
  const reason = REASONS[String(cause.code)];
  throw new (reason ? InputError : Error)(`Cannot write ${path}: ${reason ?? cause.message}.`, { cause });
}
