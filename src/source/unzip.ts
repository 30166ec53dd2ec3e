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
  const parts = slices(bytes, SLICE);
  const input = new ReadableStream<BufferSource>({
    pull(controller) {
      const part = parts.next();
      if (part.done) controller.close();
      else controller.enqueue(new Uint8Array(part.value));
    },
  });
  try {
    return await readAll(input.pipeThrough(new DecompressionStream('gzip')), (size) => checkSize(name, taken + size));
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const detail = messageOf(cause).replace(/\.$/, '');
    throw new InputError(`${name} is a damaged or incomplete gzip file${detail && ` (${detail})`}.`, { cause });
  }
}
