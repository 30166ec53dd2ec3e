import type { ValueType } from '../../rdf/datatypes.ts';
import { NOUNS as ENGLISH } from '../english/nouns.ts';
import type { Role } from '../grammar.ts';
import { sentenceWords } from '../labels.ts';
import { modifier, piece, say, type Text } from '../text.ts';
import type { Determiner, Noun, NounWords } from '../words.ts';
import { agreed, elides, of, pluralWord } from './spelling.ts';
import {
  FEMININE_ENDING,
  FEMININE_NOUNS,
  INVARIABLE_NOUNS,
  MASCULINE_ENDING,
  MASCULINE_NOUNS,
  PREPOSED,
  PREPOSITIONS,
  PROPER_WORDS,
} from './vocabulary.ts';

const ORDINALS = 'deuxième troisième quatrième cinquième sixième septième huitième neuvième dixième'.split(' ');

/** From the second on. */
export function ordinal(position: number): string {
  return ORDINALS[position - 2] ?? `${position}e`;
}

export function labelWords(label: string): string[] {
  return sentenceWords(label.replaceAll("'", '’'), PROPER_WORDS, PREPOSITIONS);
}

/** Much data has only English labels. They are told by their spelling, and a word of both languages counts as French. */
export function isEnglish(label: string): boolean {
  const words = labelWords(label);
  const isFrench = (word: string): boolean =>
    /[àâçéèêëîïôùûœ]|^[dl]’|(que|eur|[ao]ire|eau)$/.test(word) || PREPOSITIONS.has(word) || INVARIABLE_NOUNS.has(word);
  const marks =
    /^(has|had|is|of|in|on|at|to|by|for|from|into|about|near|as)$|th(?!l)|w|sh|ee|oo|ea(?!u)|(ed|ing|y|ies|[^s]ses|or|ic|ke|up|ver|der)$/;
  return !words.some(isFrench) && words.some((word) => marks.test(word));
}

function isFeminine(word: string): boolean {
  const singular = INVARIABLE_NOUNS.has(word) ? word : word.replace(/[sx]$/, '');
  if (FEMININE_NOUNS.has(singular)) return true;
  return !MASCULINE_NOUNS.has(singular) && FEMININE_ENDING.test(singular) && !MASCULINE_ENDING.test(singular);
}

/** The noun itself, after any adjectives that come before it. */
export function headOf(words: readonly string[]): string {
  const head = words.find((word) => !PREPOSED.has(word) && !/ième$|^\d+e$/.test(word)) ?? words[0] ?? '';
  return head.replace(/^(sous|vice|co|ex)-/, '');
}

/** The noun and its adjectives take the plural, up to the first complement: "langues officielles du pays". */
export function nounOf(words: readonly string[]): Noun {
  const end = words.findIndex((word, index) => index > 0 && (PREPOSITIONS.has(word) || /^(d’|\(|«)/.test(word)));
  const plural = words.map((word, index) => ((end >= 0 && index >= end) || word.length < 3 ? word : pluralWord(word)));
  const head = headOf(words);
  const isPlural = /^\p{Ll}{3,}(es|[nrt]s|aux)$/u.test(head) && !INVARIABLE_NOUNS.has(head);
  return {
    text: words.join(' '),
    plural: plural.join(' '),
    feminine: isFeminine(head.split('-')[0] ?? ''),
    number: isPlural ? 'plural' : undefined,
  };
}

/** An English noun keeps its own plural, and takes the gender that its ending suggests. */
export function borrowed({ text, plural, number }: Noun): Noun {
  const head = text.split(/ of /)[0]?.split(' ').at(-1) ?? '';
  return { text, plural, feminine: isFeminine(head), number: number === 'plural' ? number : undefined };
}

/** "la ", "l’": the article, with any space that follows it. */
export function definite({ text, feminine, number }: Noun): string {
  if (number === 'plural') return 'les ';
  return elides(text) ? 'l’' : feminine ? 'la ' : 'le ';
}

const PRONOUNS: Readonly<Record<Determiner, string>> = {
  every: 'tout élément',
  each: 'chaque élément',
  a: 'quelque chose',
  no: 'rien',
  any: 'quoi que ce soit',
  the: 'l’élément',
  same: 'ce même élément',
  bare: 'élément',
};

function phrase(determiner: Determiner, noun: Noun | undefined, role: Role): Text {
  if (!noun) return piece('word', PRONOUNS[determiner]);
  const text = piece(role, noun.text);
  const isPlural = noun.number === 'plural';
  switch (determiner) {
    case 'bare':
      return text;
    case 'every':
    case 'each':
      return say`${isPlural ? `${noun.feminine ? 'toutes' : 'tous'} les` : 'chaque'} ${text}`;
    case 'a':
    case 'any':
      return say`${isPlural ? 'des' : agreed('un', noun.feminine)} ${text}`;
    case 'no':
      return isPlural ? say`${modifier('pas')} de ${text}` : say`${modifier(agreed('aucun', noun.feminine))} ${text}`;
    case 'the':
      return say`${definite(noun)}${text}`;
    case 'same':
      return say`${isPlural ? 'ces mêmes' : noun.feminine ? 'cette même' : 'ce même'} ${text}`;
  }
}

/** "de la ville", "du pays". */
function ofThe(noun: Noun): string {
  return `de ${definite(noun)}${noun.text}`.replace(/^de le /, 'du ').replace(/^de les /, 'des ');
}

function completed(noun: Noun, complement: string): Noun {
  return { ...noun, text: `${noun.text} ${complement}`, plural: `${noun.plural} ${complement}` };
}

function prefixed(adjective: string, noun: Noun): Noun {
  const word = agreed(adjective, noun.feminine);
  return { ...noun, text: `${word} ${noun.text}`, plural: `${pluralWord(word)} ${noun.plural}` };
}

/** "population totale", but "somme de la population active". */
function figure(adjective: string, name: string, noun: Noun): Noun {
  if (noun.text.includes(' ') || noun.number) return completed(nounOf([name]), ofThe(noun));
  const word = agreed(adjective, noun.feminine);
  return { ...noun, text: `${noun.text} ${word}`, plural: `${noun.plural} ${pluralWord(word)}` };
}

function extreme(adjective: string, name: string, end: string): NounWords['results']['min'] {
  return (noun: Noun, type: ValueType | undefined) => {
    if (type === 'date') return prefixed(end, noun);
    return type === 'text' ? completed(prefixed(end, noun), 'par ordre alphabétique') : figure(adjective, name, noun);
  };
}

function count(noun: Noun, type: ValueType | undefined): Noun {
  const different = type === 'number' || type === 'date' ? ` ${agreed('différent', noun.feminine)}s` : '';
  return completed(nounOf(['nombre']), of(noun.plural) + different);
}

export const NOUNS: Omit<NounWords, 'read'> = {
  ofClass: (label) => (isEnglish(label) ? borrowed(ENGLISH.ofClass(label)) : nounOf(labelWords(label))),
  ofName: (name) => (isEnglish(name) ? borrowed(ENGLISH.ofName(name)) : nounOf(name.split(' '))),
  phrase,
  nth: (noun, position) => prefixed(ordinal(position), noun),
  owned: (noun, owner) => completed(noun, ofThe(owner)),
  per: (noun, groups) =>
    completed(noun, groups.length ? `par ${groups.map(({ text }) => text).join(' et ')}` : 'sur l’ensemble'),
  results: {
    count,
    sum: (noun) => figure('total', 'somme', noun),
    average: (noun) => figure('moyen', 'moyenne', noun),
    min: extreme('minimal', 'minimum', 'premier'),
    max: extreme('maximal', 'maximum', 'dernier'),
    list: (noun) => completed(nounOf(['liste']), `des ${noun.plural}`),
    sample: (noun) => completed(nounOf(['exemple']), of(noun.text)),
  },
  generic: {
    thing: nounOf(['élément']),
    number: nounOf(['nombre']),
    text: nounOf(['texte']),
    date: nounOf(['date']),
    boolean: nounOf(['valeur', 'logique']),
    property: nounOf(['propriété']),
    statement: nounOf(['déclaration']),
    value: nounOf(['valeur']),
    filter: nounOf(['filtre']),
  },
};
