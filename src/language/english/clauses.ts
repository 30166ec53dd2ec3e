import { modifier, say, type Text } from '../text.ts';
import type { ClauseWords, Mode, Noun, NounReading } from '../words.ts';
import { headIndex, NOUNS } from './nouns.ts';
import { asWords, conjugated, copula } from './verbs.ts';
import { SINGLE_NOUNS } from './vocabulary.ts';

function optionally(mode: Mode): Text {
  return mode === 'optional' ? say`${modifier('optionally')} ` : [];
}

function having({ past }: NounReading): string {
  return past ? 'had' : 'has';
}

function isSingle({ text }: Noun): boolean {
  const words = text.split(' ');
  return (
    SINGLE_NOUNS.has(words[headIndex(words)] ?? '') || /^(largest|highest|main|first|last|total|place of)\b/.test(text)
  );
}

export const CLAUSES: ClauseWords = {
  that: (predicate) => say`that ${predicate}`,
  is: ({ mode, subject }, complement) =>
    say`${copula(subject?.number === 'plural' ? 'are' : 'is', mode)} ${complement}`,
  contains({ mode, subject }, text) {
    const isPlural = subject?.number === 'plural';
    const verb = mode === 'not' || isPlural ? 'contain' : 'contains';
    return say`${mode === 'not' ? say`${isPlural ? 'do' : 'does'} ${modifier('not')} ` : optionally(mode)}${verb} ${text}`;
  },
  has: ({ mode }, reading, object) =>
    say`that ${optionally(mode)}${having(reading)} ${object.text(mode === 'not' ? 'no' : 'a')}`,
  hasAs({ mode }, reading, object) {
    const verb = conjugated({ finite: having(reading), base: 'have', past: reading.past }, mode);
    return say`that ${asWords(verb)} ${object} as ${NOUNS.phrase(isSingle(reading.noun) ? 'bare' : 'a', reading.noun, 'property')}`;
  },
  whose: (_, noun, predicate) => say`whose ${noun} ${predicate}`,
  isOf({ mode }, { noun, past }, owner) {
    const determiner = isSingle(noun) || noun.number ? 'the' : noun.text === 'part' ? 'bare' : 'a';
    const role = NOUNS.phrase(determiner, noun, 'property');
    return say`that ${copula(past ? 'was' : 'is', mode)} ${noun.number === 'plural' && !isSingle(noun) ? 'among ' : ''}${role} of ${owner.text(mode === 'not' ? 'any' : 'a')}`;
  },
  linkedBy: ({ mode }, property) => say`that ${copula('is', mode)} linked by ${property}`,
  towards: (object, inverse) => say`${inverse ? 'from' : 'to'} ${object}`,
  with: ({ mode }, object) => say`${optionally(mode)}with ${object.text(mode === 'not' ? 'no' : 'a')}`,
  inStatement: (statement) => say`in ${statement}`,
  there: ({ mode }, object) =>
    mode === 'not'
      ? say`for which there is ${object.text('no')}`
      : say`for which there ${copula('is', mode)} ${object.text('a')}`,
  test: ({ mode }, expression) =>
    mode === 'plain' ? say`for which ${expression}` : say`for which it ${copula('is', mode)} true that ${expression}`,
  group: ({ mode }) => say`that ${copula('is', mode)} one`,
  under: (several) => `or anything under ${several ? 'them' : 'it'}`,
  comparisons: {
    number: { '>': 'more than', '>=': 'at least', '<': 'less than', '<=': 'at most' },
    day: { '>': 'after', '>=': 'on or after', '<': 'before', '<=': 'on or before' },
    moment: { '>': 'after', '>=': 'on or after', '<': 'before', '<=': 'on or before' },
    period: { '>': 'after', '>=': 'in or after', '<': 'before', '<=': 'in or before' },
    text: {
      '>': 'alphabetically after',
      '>=': 'alphabetically from',
      '<': 'alphabetically before',
      '<=': 'alphabetically up to',
    },
  },
  repeats: { '+': 'directly or not', '*': 'in zero or more steps', '?': 'in zero steps or one' },
  paths: { sequence: 'then', inverse: 'backwards', except: 'any property but' },
  junctions: { and: 'both', or: 'either' },
};
