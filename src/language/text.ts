import type { Path } from '../query/tree.ts';
import type { Line, Phrase, Role } from './grammar.ts';

/** A phrase in the making. A language chooses its words, and the walk over the tree gives it a path. */
export interface Piece {
  readonly text: string;
  readonly role: Role;
  readonly path?: Path;
  readonly covers?: Path;
  /** It says `not` or `optional`, so it waits for that node's path. */
  readonly modifies?: true;
}

export type Text = readonly Piece[];

/** A line, and those that are indented under it. */
export interface Block {
  readonly head: Text;
  readonly body: readonly Block[];
}

/** Changes the end of one phrase and the start of the next, in a language whose words run together. */
export type Liaison = (left: Piece, right: Piece) => readonly [string, string];

/** Text that stays on its line, whatever a label or a user put in it. */
export function piece(role: Role, text: string): Text {
  return [{ role, text: text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ') }];
}

function textOf(part: Text | string | undefined): Text {
  return typeof part === 'string' ? piece('word', part) : (part ?? []);
}

/** A template of linking words around other texts. */
export function say(words: TemplateStringsArray, ...parts: readonly (Text | string | undefined)[]): Text {
  return words.flatMap((word, index) => [...textOf(word), ...textOf(parts[index])]).filter(({ text }) => text);
}

export function modifier(text: string): Text {
  return [{ role: 'word', text, modifies: true }];
}

/** Gives a path to the pieces that have none yet. */
export function at(path: Path, text: Text, covers?: Path): Text {
  return text.map((part) => (part.path || part.modifies ? part : { ...part, path, covers }));
}

export function modifiedAt(path: Path, text: Text): Text {
  return text.map((part) => (part.modifies && !part.path ? { ...part, path } : part));
}

export function joined(items: readonly Text[], separator: string): Text {
  return items.flatMap((item, index) => (index ? say`${separator}${item}` : item));
}

/** "A, B or C". */
export function listed(items: readonly Text[], conjunction: string): Text {
  return items.length < 2 ? items.flat() : say`${joined(items.slice(0, -1), ', ')} ${conjunction} ${items.at(-1)}`;
}

export function line(head: Text, body: readonly Block[] = []): Block {
  return { head, body };
}

/** Adds to the block's last line, as part of the phrase that ends it. */
export function endedWith(block: Block, mark: string): Block {
  const last = block.body.at(-1);
  if (last) return line(block.head, block.body.with(-1, endedWith(last, mark)));
  return line([...block.head, { role: 'word', text: mark, path: block.head.at(-1)?.path }]);
}

export function linesOf({ head, body }: Block, liaison?: Liaison, indent = 0): Line[] {
  const below = body.flatMap((block) => linesOf(block, liaison, indent + 1));
  return [{ indent, phrases: phrasesOf(head, liaison) }, ...below];
}

export function plainText(text: Text, liaison?: Liaison): string {
  return phrasesOf(text, liaison)
    .map((phrase) => phrase.text)
    .join('');
}

/** Each space goes with the phrase before it, and neighbours that a reader could not tell apart become one. */
function phrasesOf(text: Text, liaison: Liaison | undefined): Phrase[] {
  const phrases: Phrase[] = [];
  const extend = (more: string): void => {
    const last = phrases.pop();
    if (last) phrases.push({ ...last, text: last.text + more });
  };
  for (const part of text) {
    const { role, path = [], covers } = part;
    if (part.text.startsWith(' ') && !phrases.at(-1)?.text.endsWith(' ')) extend(' ');
    const right = { ...part, text: part.text.replace(/^ +/, '') };
    if (!right.text) continue;
    const left = phrases.pop();
    const [before, after] = left && liaison ? liaison(left, right) : [left?.text, right.text];
    if (left && before) phrases.push({ ...left, text: before });
    const last = phrases.at(-1);
    const isSame = last?.role === role && `${last.path}/${last.covers}` === `${path}/${covers}`;
    if (isSame) extend(after);
    else if (after) phrases.push({ text: after, role, path, ...(covers && { covers }) });
  }
  return phrases;
}
