import { InputError, messageOf } from '../rdf/errors.ts';
import { readAll, slices, startsWith } from './bytes.ts';
import { checkSize, type RdfFile } from './file.ts';

const GZIP = [0x1f, 0x8b];

const OTHER_ARCHIVES: Readonly<Record<string, readonly number[]>> = {
  zip: [0x50, 0x4b, 0x03, 0x04],
  bzip2: [0x42, 0x5a, 0x68],
  xz: [0xfd, 0x37, 0x7a, 0x58],
  Zstandard: [0x28, 0xb5, 0x2f, 0xfd],
  '7-Zip': [0x37, 0x7a, 0xbc, 0xaf],
};

/** Gzip may swell a thousandfold, and a browser inflates each slice whole before the size can be checked. */
const SLICE = 16_384;

/** A file's content, whatever its name says. `taken` is the size of the source's earlier files. */
export async function unzip({ name, bytes }: RdfFile, taken: number): Promise<Uint8Array> {
  checkSize(name, taken + bytes.length);
  const content = startsWith(bytes, GZIP) ? await gunzip(name, bytes, taken) : bytes;
  const archive = startsWith(content.subarray(257), [0x75, 0x73, 0x74, 0x61, 0x72]) && content[256] === 0;
  const kind = archive ? 'tar' : Object.entries(OTHER_ARCHIVES).find(([, mark]) => startsWith(content, mark))?.[0];
  if (kind) throw new InputError(`${name} is a ${kind} archive. Unpack it first: only gzip is read as it is.`);
  return content;
}

async function gunzip(name: string, bytes: Uint8Array, taken: number): Promise<Uint8Array> {
  const check = (size: number): void => checkSize(name, taken + size);
  try {
    return await inflate(bytes, check).catch(async (error) => {
      // A browser stops after the first member of a file made by bgzip, or by joining gzip files.
      const members = error instanceof InputError ? [] : await membersOf(bytes, check);
      if (members.length < 2) throw error;
      const parts: Uint8Array[] = [];
      for (const member of members) parts.push(await inflate(member, check));
      return readAll(streamOf(parts.values()), check);
    });
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const detail = messageOf(cause).replace(/\.$/, '');
    throw new InputError(`${name} is a damaged or incomplete gzip file${detail && ` (${detail})`}.`, { cause });
  }
}

function inflate(bytes: Uint8Array, check: (size: number) => void): Promise<Uint8Array> {
  return readAll(streamOf(slices(bytes, SLICE)).pipeThrough(new DecompressionStream('gzip')), check);
}

/** fflate finds where members start, but does not verify their checksums, so its output is not used. */
async function membersOf(bytes: Uint8Array, check: (size: number) => void): Promise<Uint8Array[]> {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let size = 0;
  const scanner = new Gunzip((part) => {
    size += part.length;
    check(size);
  });
  scanner.onmember = (start) => starts.push(start);
  for (const slice of slices(bytes, SLICE)) scanner.push(slice);
  return starts.map((start, index) => bytes.subarray(start, starts[index + 1]));
}

function streamOf(parts: Iterator<Uint8Array>): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    pull(controller) {
      const part = parts.next();
      if (part.done) controller.close();
      else controller.enqueue(new Uint8Array(part.value));
    },
  });
}
