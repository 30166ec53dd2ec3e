import { once } from 'node:events';

/** Control characters, and the marks that reorder or break a line of text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text that cannot command a terminal, on one line. */
export function harmless(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, escaped);
}

/** The same, with its lines and tabs kept. In JSON, the escapes stand for the very characters that they replace. */
export function harmlessLines(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNSAFE, (found) => ('\n\t'.includes(found) ? found : escaped(found)));
}

/** Writes to standard output, no faster than it is read. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** A message on standard error. */
export function note(message: string): void {
  process.stderr.write(`querent: ${harmlessLines(message)}\n`);
}

function style(code: number): (text: string) => string {
  return (text) => (process.stdout.isTTY && process.stdout.hasColors() ? `\u001b[${code}m${text}\u001b[0m` : text);
}

export const bold = style(1);
export const dim = style(2);

/** How wide a line may be. A file or a pipe sets no limit. */
export function roomOnScreen(): number {
  return (process.stdout.isTTY && process.stdout.columns) || Number.POSITIVE_INFINITY;
}
