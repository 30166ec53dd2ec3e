import { readLabel as readEnglish } from '../english/readings.ts';
import { piece, say } from '../text.ts';
import type { Hint, Noun, Reading, VerbReading } from '../words.ts';
import { borrowed, isEnglish, labelWords, NOUNS, nounOf } from './nouns.ts';
import { agreed } from './spelling.ts';
import { backward, forward, moded, relative, type Verb } from './verbs.ts';
import { BECOMINGS, EVENTS, INVARIABLE_NOUNS, PREPOSITIONS, STATES, VERBS } from './vocabulary.ts';

const CONTRACTED: Readonly<Record<string, string>> = { au: 'à', aux: 'à', du: 'de', des: 'de', 'd’': 'de' };

export function quote(text: string): string {
  return `«\u00a0${text}\u00a0»`;
}

/** How a property's label reads, be it French or, for want of that, English. */
export function readLabel(label: string, hint: Hint): Reading {
  const words = labelWords(label).flatMap((word) => word.replace(/\(e\)|[·.]e$/, '').split(/(?<=^[dl]’)/));
  const reading = readFrench(words, hint);
  if (reading) return reading;
  const english = INVARIABLE_NOUNS.has(words[0] ?? '') ? undefined : readEnglish(label, hint);
  if (english?.kind === 'verb' && (isEnglish(label) || words.length === 1)) return foreignReading(words.join(' '));
  if (english?.kind === 'noun' && isEnglish(label)) return { ...english, noun: borrowed(english.noun) };
  return { kind: 'noun', noun: nounFrom(words) };
}

function nounFrom(words: readonly string[]): Noun {
  const bare = words.length > 1 && /^(une?|les?|la|l’)$/.test(words[0] ?? '') ? words.slice(1) : words;
  return nounOf(bare.join(' ').replaceAll('’ ', '’').split(' '));
}

function readFrench(words: readonly string[], hint: Hint): Reading | undefined {
  const [first = '', ...rest] = words;
  if (first === 'a' && rest.length > 0) {
    if (rest[0] === 'été') return readFrench(rest.slice(1), hint);
    return { kind: 'noun', noun: nounFrom(/^(pour|comme)$/.test(rest[0] ?? '') && rest[1] ? rest.slice(1) : rest) };
  }
  if (first === 'est' && rest.length > 0)
    return readFrench(rest, hint) ?? { kind: 'noun', noun: nounFrom(rest), reversed: true };

  const isPreposition = (word: string | undefined): boolean => word === 'd’' || PREPOSITIONS.has(word ?? '');
  // "Nommé en référence à" ends with one long preposition.
  const isLong = isPreposition(words[1]) && stateOf(first, words[1]) !== undefined;
  const last = isPreposition(words.at(-1)) ? words.length - 1 : words.findIndex(isPreposition);
  const cut = isLong ? 1 : last;
  const before = cut < 0 ? words : words.slice(0, cut);
  const preposition =
    cut < 0 ? undefined : [...words.slice(cut, last), CONTRACTED[words[last] ?? ''] ?? words[last]].join(' ');
  const after = cut < 0 ? [] : words.slice(last + 1);

  const length = first === 'se' ? 2 : 1;
  if ((first === 'se' && rest.length > 0) || first.startsWith('s’') || VERBS.has(first)) {
    const more = before.slice(length);
    const finite = before.slice(0, length).join(' ');
    return preposition
      ? verbReading({ finite, middle: more.join(' '), preposition }, after)
      : verbReading({ finite }, more);
  }
  const state = before.length === 1 ? stateOf(first, preposition) : undefined;
  if (state) {
    const verb =
      EVENTS.has(state) && preposition !== 'de' ? { finite: 'a', middle: 'été', state } : { finite: 'est', state };
    if (preposition) return verbReading({ ...verb, preposition }, after);
    return hint.type === 'thing' ? undefined : datedReading(verb);
  }
  if (!preposition || after.length > 0) return undefined;
  if (before.length === 0) return verbReading({ finite: 'est', preposition }, []);
  const isVerb = before.length === 1 && first.endsWith('e') && preposition !== 'de' && preposition !== 'par';
  if (isVerb) return verbReading({ finite: first, preposition }, []);
  return preposition === 'de'
    ? { kind: 'noun', noun: nounFrom(before), reversed: true }
    : foreignReading(words.join(' '));
}

/** The masculine of a participle or an adjective. Many nouns end as they do, so a known word or a preposition must tell. */
function stateOf(word: string, preposition: string | undefined): string | undefined {
  const isKnown = (form: string): boolean =>
    EVENTS.has(form) || BECOMINGS.has(form) || (preposition !== undefined && STATES.has(form));
  const masculine = word.replace(/(?<=[éiust])e$/, '');
  const known = [word, masculine].find(isKnown);
  if (known || !preposition || preposition === 'de') return known;
  return /(é|[çdnsv]u|[^ao]i|[^ao]i[st]|ert|int|us)$/.test(masculine) && !/(rs|al|ar|an|un)ité$/.test(word)
    ? masculine
    : undefined;
}

function verbReading(verb: Verb, words: readonly string[]): VerbReading {
  const object = words.length ? nounFrom(words) : undefined;
  return {
    kind: 'verb',
    object,
    describe: (inverse) => (inverse ? subjectNoun(verb) : (object ?? objectNoun(verb))),
    clause: (voice, mention, inverse) => (inverse ? backward : forward)(verb, voice, mention),
  };
}

function described(description: string): Noun {
  return { text: `élément ${description}`, plural: `éléments ${description}` };
}

function labelOf({ finite, middle, state, preposition }: Verb): string {
  return quote([state ?? finite, state ? '' : middle, preposition].filter(Boolean).join(' '));
}

function subjectNoun(verb: Verb): Noun {
  return described(`à l’origine de ${labelOf(verb)}`);
}

function objectNoun(verb: Verb): Noun {
  if (/^(situé|localisé|basé)$/.test(verb.state ?? '')) return nounOf(['lieu']);
  const action = [verb.finite, verb.middle, verb.state].filter(Boolean).join(' ');
  if (!verb.preposition) return described(`qu’il ${action}`);
  const noun = described(`${relative(verb.preposition, undefined)} il ${action}`);
  return { ...noun, plural: noun.plural.replace('lequel', 'lesquels').replace('auquel', 'auxquels') };
}

/** An event whose value is its date: "qui a été fondé en 1945", "qui est né après 1945". */
function datedReading(verb: Verb): VerbReading {
  const date = NOUNS.generic.date;
  return {
    kind: 'verb',
    object: date,
    comparable: true,
    describe: (inverse) =>
      inverse ? subjectNoun(verb) : { ...date, text: `date ${labelOf(verb)}`, plural: `dates ${labelOf(verb)}` },
    clause(voice, mention, inverse) {
      if (inverse) return backward({ ...verb, preposition: 'à' }, voice, mention);
      const preposition = mention.scale === 'day' ? 'le' : mention.scale ? 'en' : 'à';
      return forward(mention.compared ? verb : { ...verb, preposition }, voice, mention);
    },
  };
}

/** A verb that cannot be conjugated is quoted: "qui est lié par « flows into » à un lac". */
function foreignReading(label: string): VerbReading {
  return {
    kind: 'verb',
    describe: (inverse) => described(`${inverse ? 'à l’origine' : 'au bout'} de ${quote(label)}`),
    clause({ mode, subject }, mention, inverse) {
      const linked = say`${moded(say`est`, mode)} ${agreed('lié', subject?.feminine)} par ${piece('property', quote(label))}`;
      return say`qui ${linked} ${inverse ? 'depuis' : 'à'} ${mention.text(mode === 'not' ? 'any' : 'a')}`;
    },
  };
}
