import type { Liaison } from '../text.ts';
import { ASPIRATED } from './vocabulary.ts';

/** Whether "le", "de" and "que" lose their vowel before this text. */
export function elides(text: string): boolean {
  return /^[aeiouhyàâéèêëîïôöœæù]/i.test(text) && !ASPIRATED.test(text);
}

/** "de pays", "d’îles". */
export function of(text: string): string {
  return elides(text) ? `d’${text}` : `de ${text}`;
}

const CONTRACTIONS: Readonly<Record<string, string>> = {
  'de le': 'du',
  'de les': 'des',
  'de des': 'de',
  'à le': 'au',
  'à les': 'aux',
};

/** Elides and contracts the grammar's own words. A value or a name keeps its letters. */
export const liaison: Liaison = (left, right) => {
  const [, start = '', word] = /^(.*?)(?<!\S)(de|à|que|ne) $/.exec(left.text) ?? [];
  if (!word || !['word', 'function', 'property'].includes(left.role)) return [left.text, right.text];
  const [, article, rest = ''] =
    (['word', 'function'].includes(right.role) && /^(les?|des) (.*)$/.exec(right.text)) || [];
  const contracted = CONTRACTIONS[`${word} ${article}`];
  if (contracted) return [`${start}${contracted} `, rest];
  return [word !== 'à' && elides(right.text) ? `${start}${word.slice(0, -1)}’` : left.text, right.text];
};

/** An adjective or a participle, from its masculine. */
export function agreed(word: string, feminine: boolean | undefined): string {
  if (!feminine || word.endsWith('e')) return word;
  return `${word
    .replace(/if$/, 'iv')
    .replace(/ier$/, 'ièr')
    .replace(/(?<=e)([ln])$/, '$1$1')
    .replace(/ssous$/, 'ssout')}e`;
}

export function pluralWord(word: string): string {
  if (!/\p{Ll}$/u.test(word) || /[sxz]$/.test(word)) return word;
  if (/(au|eu)$/.test(word) && !/^(bleu|pneu)$/.test(word)) return `${word}x`;
  if (/al$/.test(word) && !/^(bal|carnaval|festival|récital)$/.test(word)) return word.replace(/al$/, 'aux');
  return word === 'travail' ? 'travaux' : `${word}s`;
}
