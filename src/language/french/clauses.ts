import { modifier, piece, say, type Text } from '../text.ts';
import type { ClauseWords, Mode, NounReading, Voice } from '../words.ts';
import { definite, headOf, NOUNS } from './nouns.ts';
import { agreed } from './spelling.ts';
import { moded, relative } from './verbs.ts';
import { SINGLE_NOUNS } from './vocabulary.ts';

function having({ past }: NounReading, mode: Mode, denied = false): Text {
  return moded(say`${past ? 'avait' : 'a'}`, mode, denied);
}

function being(mode: Mode): Text {
  return moded(say`est`, mode);
}

function forWhich({ subject }: Voice): string {
  return relative('pour', subject);
}

export const CLAUSES: ClauseWords = {
  that: (predicate) => say`qui ${predicate}`,
  is: ({ mode, subject }, complement) =>
    say`${moded(say`${subject?.number === 'plural' ? 'sont' : 'est'}`, mode)} ${complement}`,
  contains: ({ mode, subject }, text) =>
    say`${moded(say`${subject?.number === 'plural' ? 'contiennent' : 'contient'}`, mode)} ${text}`,
  has: ({ mode }, reading, object) =>
    say`qui ${having(reading, mode, true)} ${object.text(mode === 'not' ? 'no' : 'a')}`,
  hasAs: ({ mode }, reading, object) =>
    say`qui ${having(reading, mode)} ${object} pour ${piece('property', reading.noun.text)}`,
  whose: (reading, noun, predicate) => say`dont ${definite(reading.noun)}${noun} ${predicate}`,
  isOf({ mode }, { noun, past }, owner) {
    const isDefinite = noun.number === 'plural' || SINGLE_NOUNS.has(headOf(noun.text.split(' ')));
    const role = say`${noun.number === 'plural' ? 'parmi ' : ''}${NOUNS.phrase(isDefinite ? 'the' : 'a', noun, 'property')}`;
    return say`qui ${moded(say`${past ? 'était' : 'est'}`, mode)} ${role} de ${owner.text(mode === 'not' ? 'any' : 'a')}`;
  },
  linkedBy: ({ mode, subject }, property) =>
    say`qui ${being(mode)} ${agreed('lié', subject?.feminine)} par ${property}`,
  towards: (object, inverse) => say`${inverse ? 'depuis' : 'à'} ${object}`,
  with: ({ mode }, object) =>
    mode === 'not'
      ? say`${modifier('sans')} ${object.text('bare')}`
      : say`avec ${mode === 'optional' ? say`${modifier('éventuellement')} ` : ''}${object.text('a')}`,
  inStatement: (statement) => say`dans ${statement}`,
  there: (voice, object) =>
    say`${forWhich(voice)} il ${moded(say`existe`, voice.mode, true)} ${object.text(voice.mode === 'not' ? 'no' : 'a')}`,
  test: (voice, expression) =>
    say`${forWhich(voice)} ${voice.mode === 'plain' ? '' : say`il ${being(voice.mode)} vrai que `}${expression}`,
  group: ({ mode, subject }) => say`qui ${being(mode)} ${NOUNS.phrase('a', subject, 'word')}`,
  under: (several) => `ou tout ce qui ${several ? 'relève de l’un d’eux' : 'en relève'}`,
  comparisons: {
    number: { '>': 'de plus de', '>=': 'd’au moins', '<': 'de moins de', '<=': 'd’au plus' },
    day: { '>': 'après le', '>=': 'au plus tôt le', '<': 'avant le', '<=': 'au plus tard le' },
    moment: { '>': 'après', '>=': 'au plus tôt à', '<': 'avant', '<=': 'au plus tard à' },
    period: { '>': 'après', '>=': 'au plus tôt en', '<': 'avant', '<=': 'au plus tard en' },
    text: {
      '>': 'alphabétiquement après',
      '>=': 'alphabétiquement à partir de',
      '<': 'alphabétiquement avant',
      '<=': 'alphabétiquement jusqu’à',
    },
  },
  repeats: { '+': 'directement ou non', '*': 'en zéro, une ou plusieurs étapes', '?': 'en zéro ou une étape' },
  paths: { sequence: 'puis', inverse: 'à rebours', except: 'toute propriété sauf' },
  junctions: { and: 'à la fois', or: 'au choix' },
};
