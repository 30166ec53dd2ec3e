import { distance } from 'fastest-levenshtein';
import { allOf, anyOf, call, exists, filter, triple, variable } from '../../plan/build.ts';
import type { Setting } from '../../plan/context.ts';
import { labelPath, localNameOf } from '../../plan/labels.ts';
import type { Operand, Part } from '../../plan/plan.ts';
import { readNumber } from '../../rdf/datatypes.ts';

const SPECIAL: Readonly<Record<string, string>> = { ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', ħ: 'h' };

/** Text without its case and accents. */
export function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[øłđðıħ]/g, (letter) => SPECIAL[letter] ?? letter)
    .normalize('NFC');
}

export function wordsOf(text: string): string[] {
  return text.split(/[^\p{L}\p{N}\p{M}]+/u).filter(Boolean);
}

/** How well typed text fits a name: from 6 for the same words, to 1 for the same but for a slip, and 0 for no fit. */
export function fit(typed: string, name: string): number {
  const [sought, text] = [folded(typed).trim(), folded(name)];
  const [wanted, words] = [wordsOf(sought), wordsOf(text)];
  if (text === sought || (wanted.length > 0 && words.join(' ') === wanted.join(' '))) return 6;
  if (text.startsWith(sought)) return 5;
  if (wanted.length === 0) return text.includes(sought) ? 2 : 0;
  if (wanted.every((word) => words.includes(word))) return 4;
  if (wanted.every((word) => words.some((other) => other.startsWith(word)))) return 3;
  if (wanted.every((word) => text.includes(word))) return 2;
  return wanted.every((word) => words.some((other) => other.startsWith(word) || isSlip(word, other))) ? 1 : 0;
}

/** One letter wrong, missing or extra, or two swapped. */
function isSlip(typed: string, word: string): boolean {
  if (typed.length < 4 || /\d/.test(typed)) return false;
  const isSwap = typed.length === word.length && [...typed].sort().join() === [...word].sort().join();
  return Math.min(distance(typed, word), distance(typed, word.slice(0, typed.length))) <= (isSwap ? 2 : 1);
}

/** The few names that are most like a wrong one. */
export function nearest(typed: string, names: readonly string[]): string[] {
  const gap = (name: string): number => distance(folded(typed), folded(name)) - 10 * fit(typed, name);
  const gaps = new Map(names.map((name) => [name, gap(name)]));
  return [...gaps]
    .sort(([, a], [, b]) => a - b)
    .slice(0, 5)
    .map(([name]) => name);
}

/** Text to look for in a source. */
export interface Sought {
  readonly text: string;
  /** Whether a label or a value's text is a find. */
  isText(text: Operand): Operand;
  /** Keeps the items that are finds, by their text, their labels or their local name. */
  only(item: string): readonly Part[];
}

/** What holds each typed word. */
export function holding(typed: string, setting: Setting): Sought {
  const words = wordsOf(typed).length ? wordsOf(typed) : [typed.trim()];
  const holds = (text: Operand, word: string): Operand =>
    setting.dialect.bytewiseRegex
      ? call('contains', call('lcase', text), word.toLowerCase())
      : call('regex', text, anyAccents(word), 'i');
  const isText = (text: Operand): Operand => allOf(words.map((word) => holds(text, word)));
  return { text: typed, isText, only: (item) => [filter(named(item, setting, isText, isText))] };
}

/** What may go by this name. The caller settles which of them do. */
export function called(name: string, setting: Setting): Sought {
  const lower = name.toLowerCase();
  const number = readNumber(name);
  const isText = (text: Operand): Operand => call('=', call('lcase', text), lower);
  const encoded = encodeURIComponent(lower.replace(/\p{Surrogate}/gu, '')).toLowerCase();
  const squeezed = new Set([lower, encoded].map((text) => text.replace(/ |%20|_/g, '')));
  const isName = (text: Operand): Operand => call('in', call('lcase', call('replace', text, '_|%20', '')), ...squeezed);
  const isNumber = (item: string): Operand[] => (number ? [call('=', variable(item), number)] : []);
  return {
    text: name,
    isText,
    only: (item) => [filter(anyOf([named(item, setting, isText, isName), ...isNumber(item)]))],
  };
}

function named(item: string, { labelling }: Setting, byText: Sought['isText'], byName: Sought['isText']): Operand {
  const [term, label] = [variable(item), variable(`${item}__label`)];
  return anyOf([
    allOf([call('isliteral', term), byText(call('str', term))]),
    exists([triple(term, labelPath(labelling), label), filter(byText(call('str', label)))]),
    allOf([call('isiri', term), byName(localNameOf(term))]),
  ]);
}

/** Every accented Latin letter, by the plain one under it. */
const ACCENTED = new Map<string, string>();
for (const [start, end] of [
  [0xe0, 0x21f],
  [0x1e00, 0x1ef9],
] as const) {
  for (let code = start; code <= end; code++) {
    const letter = String.fromCharCode(code);
    const plain = folded(letter);
    if (/^[a-z]$/.test(plain) && letter === letter.toLowerCase())
      ACCENTED.set(plain, (ACCENTED.get(plain) ?? '') + letter);
  }
}

function anyAccents(word: string): string {
  const letters = [...word.toLowerCase().normalize('NFC')];
  return letters
    .map((letter) => {
      const plain = folded(letter);
      return ACCENTED.has(plain) ? `[${plain}${ACCENTED.get(plain)}]` : letter.replace(/[\\^$.*+?()[\]{}|-]/, '\\$&');
    })
    .join('');
}
