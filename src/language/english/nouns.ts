import pluralize from 'pluralize';
import type { ValueType } from '../../rdf/datatypes.ts';
import type { Role } from '../grammar.ts';
import { sentenceWords } from '../labels.ts';
import { modifier, piece, say, type Text } from '../text.ts';
import type { Determiner, Noun, NounWords } from '../words.ts';
import { irregular, isParticiple } from './verbs.ts';
import { MASS_NOUNS, PREPOSITIONS, PROPER_WORDS } from './vocabulary.ts';

const MINOR_WORDS = new Set([...PREPOSITIONS, 'a', 'an', 'the', 'and', 'or']);
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const SUFFIXES: Readonly<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' };
const ORDINAL_RULES = new Intl.PluralRules('en', { type: 'ordinal' });

export function ordinal(position: number): string {
  return ORDINALS[position - 1] ?? `${position}${SUFFIXES[ORDINAL_RULES.select(position)] ?? 'th'}`;
}

/** The words of a label as they stand inside a sentence. */
export function labelWords(label: string): string[] {
  return sentenceWords(label, PROPER_WORDS, MINOR_WORDS);
}

/** The word that takes the plural: "date" in "date of birth", "position" in "position held". */
export function headIndex(words: readonly string[]): number {
  const end = words.findIndex(
    (word, index) =>
      index > 0 && (PREPOSITIONS.has(word) || /^(\(|that$|it$)/.test(word) || isPostposed(word, words[index + 1])),
  );
  return (end < 0 ? words.length : end) - 1;
}

/** "held" in "position held", but not "shared" in "last shared border". */
function isPostposed(word: string, next: string | undefined): boolean {
  const ends = next === undefined || PREPOSITIONS.has(next) || word.endsWith(',');
  return ends && isParticiple(word.replace(',', '')) && !irregular(word, 0);
}

function isPlural(word: string): boolean {
  if (/^(children|people|men|women)$/.test(word)) return true;
  return /^\p{Ll}{3,}s$/u.test(word) && !/(ss|us|is|ics|as|os|ens|species|series|news)$/.test(word);
}

function pluralOf(word: string): string {
  if (/^\p{Lu}{2,}$|(mon|patri|olig)arch$|epoch$/u.test(word)) return `${word}s`;
  if (!/\p{Ll}{3}$/u.test(word) || isPlural(word) || MASS_NOUNS.has(word)) return word;
  return pluralize.plural(word);
}

export function nounOf(words: readonly string[]): Noun {
  const index = headIndex(words);
  const head = words[index] ?? '';
  const plural = words.map((word, at) => (at === index || words[at + 1] === 'or' ? pluralOf(word) : word));
  const number = MASS_NOUNS.has(head) ? 'mass' : isPlural(head) ? 'plural' : undefined;
  return { text: words.join(' '), plural: plural.join(' '), number };
}

/** For a label that is no noun: "“spoken by” item". */
export function quotedNoun(words: readonly string[], noun: string): Noun {
  const quoted = `“${words.join(' ')}”`;
  return { text: `${quoted} ${noun}`, plural: `${quoted} ${noun}s` };
}

/** A noun for one of a class, whose label may name them all: "Rivers". */
function classNoun(label: string): Noun {
  const words = labelWords(label);
  const index = headIndex(words);
  const isVerbal = /^\p{Ll}{3,}ed$/u.test(words[index] ?? '') && isParticiple(words[index] ?? '');
  if (isVerbal || (words.length > 1 && PREPOSITIONS.has(words.at(-1) ?? ''))) return quotedNoun(words, 'item');
  return nounOf(words.map((word, at) => (at === index && isPlural(word) ? pluralize.singular(word) : word)));
}

function article(noun: string): string {
  const text = noun.replace(/^\p{P}+/u, '');
  const isSpelled = /^[A-Z](?![a-z])/.test(text) && !/^[A-Z]*[AEIOU][A-Z]{3}/.test(text);
  if (isSpelled || /^[a-z](?![\p{L}])/u.test(text)) return /^[AEFHILMNORSX]/i.test(text) ? 'an' : 'a';
  if (/^(uni(?![mnd])|u[bcfklrstv][aeiou]|unesco|ukr|eu|ewe|one\b|once)/i.test(text)) return 'a';
  return /^([aeiouàâäéèêëîïôö]|hour|honest|hono|heir|8|1[18](?!\d))/i.test(text) ? 'an' : 'a';
}

const PRONOUNS: Readonly<Record<Determiner, string>> = {
  every: 'everything',
  each: 'each thing',
  a: 'something',
  no: 'nothing',
  any: 'anything',
  the: 'the thing',
  same: 'that same thing',
  bare: 'thing',
};

function phrase(determiner: Determiner, noun: Noun | undefined, role: Role): Text {
  if (!noun) return piece('word', PRONOUNS[determiner]);
  const text = piece(role, noun.text);
  switch (determiner) {
    case 'bare':
      return text;
    case 'a':
      if (/^other /.test(noun.text) && !noun.number) return piece(role, `an${noun.text}`);
      return noun.number ? text : say`${article(noun.text)} ${text}`;
    case 'every':
      return say`${noun.number ? 'all' : 'every'} ${text}`;
    case 'no':
      return say`${modifier('no')} ${text}`;
    case 'same':
      return say`${noun.number === 'plural' ? 'those' : 'that'} same ${text}`;
    default:
      return say`${determiner} ${text}`;
  }
}

function prefixed(word: string, noun: Noun): Noun {
  return { ...noun, text: `${word} ${noun.text}`, plural: `${word} ${noun.plural}` };
}

/** "total population", but "sum of the total GDP". */
function figure(adjective: string, name: string, of: Noun): Noun {
  const isFigure = /^(total|average|sum|lowest|highest|earliest|latest|maximum|minimum|sample|second|third)\b/;
  if (!isFigure.test(of.text) && !/\btotal$/.test(of.text)) return prefixed(adjective, of);
  return { text: `${name} of the ${of.text}`, plural: `${pluralOf(name)} of the ${of.text}` };
}

/** "city population", but "area of the place of birth". */
function owned(noun: Noun, owner: Noun): Noun {
  if (!owner.text.split(' ').some((word) => MINOR_WORDS.has(word) || word === 'it')) return prefixed(owner.text, noun);
  return { ...noun, text: `${noun.text} of the ${owner.text}`, plural: `${noun.plural} of the ${owner.text}` };
}

function collection(name: string, items: string): Noun {
  return { text: `${name} of ${items}`, plural: `${name}s of ${items}` };
}

function extreme(amount: string, date: string, text: string, name: string): NounWords['results']['min'] {
  return (of: Noun, type: ValueType | undefined) =>
    figure(type === 'date' ? date : type === 'text' ? text : amount, name, of);
}

export const NOUNS: Omit<NounWords, 'read'> = {
  ofClass: classNoun,
  ofName: (name) => nounOf(name.split(' ')),
  phrase,
  nth: (noun, position) => prefixed(ordinal(position), noun),
  owned,
  per: (noun, groups) => {
    const per = groups.map((group) => group.text).join(' and ');
    return per
      ? { ...noun, text: `${noun.text} per ${per}`, plural: `${noun.plural} per ${per}` }
      : prefixed('overall', noun);
  },
  results: {
    // Equal figures count once, which a reader expects of things but not of figures.
    count: (of, type) =>
      collection('number', `${type === 'number' || type === 'date' ? 'different ' : ''}${of.plural}`),
    sum: (of) => figure('total', 'sum', of),
    average: (of) => figure('average', 'average', of),
    min: extreme('lowest', 'earliest', 'alphabetically first', 'minimum'),
    max: extreme('highest', 'latest', 'alphabetically last', 'maximum'),
    list: (of) => collection('list', of.plural),
    sample: (of) => figure('sample', 'sample', of),
  },
  generic: {
    thing: nounOf(['thing']),
    number: nounOf(['number']),
    text: nounOf(['text']),
    date: nounOf(['date']),
    boolean: nounOf(['truth', 'value']),
    property: nounOf(['property']),
    statement: nounOf(['statement']),
    value: nounOf(['value']),
    filter: nounOf(['filter']),
  },
};
