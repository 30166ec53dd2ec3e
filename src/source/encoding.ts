import { InputError } from '../rdf/errors.ts';
import { startsWith } from './bytes.ts';

const DOS_END = '\u001a';

/** A file is not Unicode and does not say what it is. Load it again with an `encoding`. */
export class EncodingError extends InputError {
  override readonly name: string = 'EncodingError';
}

/**
 * A file's text, with plain line ends. What the file itself shows comes first: a byte-order mark, an XML
 * declaration, valid UTF-8. Code pages cannot be told apart, so `fallback` must name the one to use.
 */
export function decodeText(name: string, bytes: Uint8Array, fallback?: string): string {
  const whole = decode(name, bytes, fallback);
  const text = whole.endsWith(DOS_END) ? whole.slice(0, -1) : whole;
  // Files that were joined keep their byte-order marks.
  return text.replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n').replace(/^\uFEFF+/gm, '');
}

function decode(name: string, bytes: Uint8Array, fallback?: string): string {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new InputError(`${name} is in UTF-32. Save it as UTF-8.`);
  }
  const marked = wideEncoding(bytes) ?? declaredEncoding(bytes);
  const text = attempt(bytes, marked ?? 'utf-8') ?? (fallback && !marked ? attempt(bytes, fallback) : undefined);
  if (text !== undefined) return text;
  if (!marked && bytes.subarray(0, 1024).includes(0)) throw new InputError(`${name} is not text, so it is not RDF.`);
  const encoding = marked ?? fallback ?? 'utf-8';
  const before = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)[0] ?? '';
  const lines = before.split(/\r\n?|\n/);
  const place = `${name}, line ${lines.length}: what follows ${JSON.stringify(lines.at(-1)?.slice(-30))}`;
  if (marked) throw new InputError(`${place} is not valid ${marked.toUpperCase()}. Save the file as UTF-8.`);
  throw new EncodingError(
    `${place} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding, such as windows-1252.`,
  );
}

/** UTF-16 shows by its mark, or by the zero bytes of the ASCII that every RDF format starts with. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** A declaration that can be read as ASCII is wrong if it says UTF-16, and adds nothing if it says UTF-8. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)));
  return /^utf/i.test(declared?.[1] ?? '') ? undefined : declared?.[1];
}

function attempt(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node.js 20 reads windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch (cause) {
    if (cause instanceof TypeError) return undefined;
    throw new InputError(`${JSON.stringify(encoding)} is not a known encoding. Try windows-1252 or shift_jis.`, {
      cause,
    });
  }
}
