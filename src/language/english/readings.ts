import type { Hint, Noun, NounReading, Reading, VerbReading } from '../words.ts';
import { labelWords, nounOf, quotedNoun } from './nouns.ts';
import { backward, baseOfPast, baseOfPresent, forward, irregular, isParticiple, type Verb } from './verbs.ts';
import {
  ADJECTIVES,
  EVENTS,
  IMPLIED,
  INTRANSITIVES,
  PLACING_VERBS,
  PREPOSITIONS,
  QUALITIES,
  VERBS,
} from './vocabulary.ts';

const AUXILIARIES = new Set(['is', 'was', 'has', 'can']);

/** A label cut at its first preposition: "located", "on", "island". */
interface Parts {
  readonly before: readonly string[];
  readonly preposition?: string;
  readonly after: readonly string[];
}

function partsOf(words: readonly string[]): Parts {
  const last = words.length - 1;
  const index = PREPOSITIONS.has(words[last] ?? '') ? last : words.findIndex((word) => PREPOSITIONS.has(word));
  if (index < 0) return { before: words, after: [] };
  return { before: words.slice(0, index), preposition: words[index], after: withoutArticle(words.slice(index + 1)) };
}

function withoutArticle(words: readonly string[]): readonly string[] {
  return words.length > 1 && /^(an?|the)$/.test(words[0] ?? '') ? words.slice(1) : words;
}

function noun(words: readonly string[], marks: Partial<NounReading> = {}): NounReading {
  return { kind: 'noun', noun: nounOf(words), ...marks };
}

/** How a property's label reads. What is not plainly a verb or a state is a noun, which always gives a sentence. */
export function readLabel(label: string, hint: Hint): Reading {
  const words = labelWords(label.replace(/(?<=\p{L})-$/u, ''));
  const [first = '', ...rest] = words;
  const isFlag =
    hint.type === 'boolean' &&
    (readWords(words, {}).kind === 'verb' || AUXILIARIES.has(first) || ADJECTIVES.has(first));
  const isSentence = rest.some((word) => /^(has|is)$/.test(word));
  return isFlag || isSentence ? { kind: 'noun', noun: quotedNoun(words, 'value') } : readWords(words, hint);
}

function readWords(words: readonly string[], hint: Hint): Reading {
  const [first = '', ...rest] = words;
  if (rest.length > 0 && /^(has|have|had)$/.test(first)) {
    return (rest[0] === 'been' || isParticiple(rest[0] ?? '')) && PREPOSITIONS.has(rest.at(-1) ?? '')
      ? readWords(rest.slice(rest[0] === 'been' ? 1 : 0), hint)
      : noun(withoutArticle(rest), { past: first === 'had' });
  }
  if (rest.length > 0 && /^(is|are|was|were)$/.test(first)) {
    const past = first.startsWith('w');
    const state = withoutArticle(rest);
    return readState(partsOf(state), hint, past) ?? noun(state, { reversed: true, past });
  }
  if (words.length === 1 && QUALITIES.has(first)) return noun([first, ...(hint.noun?.text ?? 'item').split(' ')]);
  const parts = partsOf(words);
  return readPresent(parts, hint) ?? readPast(parts, hint) ?? readState(parts, hint) ?? noun(words);
}

/** "flows into", "crosses", "shares border with". */
function readPresent({ before, preposition, after }: Parts, { type = 'thing' }: Hint): Reading | undefined {
  const [finite = '', ...rest] = before;
  const base = baseOfPresent(finite);
  if (base === undefined) return undefined;
  const isKnown = VERBS.has(base) || irregular(base, 0) !== undefined;
  // With a figure for its value, a lone word in -s is a count: "wins", "visits".
  if (!preposition)
    return isKnown && (type !== 'number' || base === 'weigh') ? verbReading({ finite, base }, rest) : undefined;
  // A word in -s that a preposition follows is a verb ("merges with"), but for "parts of" and "deaths in war".
  const isLikely = preposition !== 'of' && preposition !== 'at' && after.length === 0 && rest.length < 2;
  if (!isKnown && !isLikely && !PLACING_VERBS.has(base)) return undefined;
  return verbReading({ finite, base, middle: rest.join(' ') || undefined, preposition }, after);
}

/** "died in", "wrote", "influenced". A participle alone is active where its value is a thing. */
function readPast({ before, preposition, after }: Parts, { type }: Hint): Reading | undefined {
  const [word = '', ...rest] = before;
  if (rest.length > 0 || irregular(word, 0)) return undefined;
  const isPastOnly = INTRANSITIVES.has(word) || (irregular(word, 1) && !irregular(word, 2));
  const takesThing = type === 'thing' || (type === undefined && !EVENTS.has(word));
  if (!isPastOnly && !(isParticiple(word) && !preposition && !IMPLIED.has(word) && takesThing)) return undefined;
  const verb = { finite: irregular(word, 2)?.[1] ?? word, base: baseOfPast(word), past: true, preposition };
  return INTRANSITIVES.has(word) && !preposition ? datedReading(verb, word) : verbReading(verb, after);
}

/** "located in", "member of", "different from", "in scheme", "established". */
function readState({ before, preposition, after }: Parts, hint: Hint, was?: boolean): Reading | undefined {
  const last = before.at(-1) ?? '';
  const finite = was || (was === undefined && EVENTS.has(last)) ? 'was' : 'is';
  const middle = before.join(' ').replace(/^same$/, 'the same') || undefined;
  const isModified = before.slice(0, -1).every((word) => /ly$|^(also|best|first|last|not)$/.test(word));
  const isState = isModified && (isParticiple(last) || ADJECTIVES.has(last) || IMPLIED.has(last));
  if (!preposition) {
    if (last === 'starring') return verbReading({ finite: 'stars', base: 'star' }, []);
    if (!isState || (ADJECTIVES.has(last) && !IMPLIED.has(last)) || irregular(last, 0)) return undefined;
    const implied = hint.type === 'date' || (hint.type !== 'thing' && EVENTS.has(last)) ? undefined : IMPLIED.get(last);
    if (implied) return verbReading({ finite, middle, preposition: implied }, []);
    const isDated = hint.type === 'date' || EVENTS.has(last);
    return isDated ? datedReading({ finite: 'was', middle }, before.join(' ')) : undefined;
  }
  if (before.length === 0) {
    // "Of country" and "on language" only name a value, where "in scheme" and "near city" place their subject.
    const namesValue = after.length > 0 && /^(of|on|for|with|to|from|by|as|at)$/.test(preposition);
    return namesValue ? noun(after) : verbReading({ finite, preposition }, after);
  }
  if (isState && !(last === 'subject' && preposition === 'of'))
    return verbReading({ finite, middle, preposition }, after);
  if (after.length > 0) return was === undefined ? undefined : noun(before, { reversed: true, past: was });
  if (preposition === 'of') return noun(before, { reversed: true, past: was });
  // "Music by" and "successor to" leave their value unnamed.
  if (was !== undefined || /^(to|for)$/.test(preposition)) {
    const { text } = nounOf(before);
    const isAdjective = /(ent|ant|ive|ble|al|ous|ic)$/.test(last);
    return verbReading({ finite, middle: isAdjective ? text : `the ${text}`, preposition }, []);
  }
  return verbReading({ finite: 'has', base: 'have', middle, preposition }, []);
}

function verbReading(verb: Verb, words: readonly string[]): VerbReading {
  const object = words.length ? nounOf(words) : undefined;
  return {
    kind: 'verb',
    object,
    comparable: !verb.preposition && !object,
    describe: (inverse) => (inverse ? subjectNoun(verb) : (object ?? objectNoun(verb))),
    clause: (voice, mention, inverse) => (inverse ? backward : forward)(verb, voice, mention),
  };
}

function predicate(finite: string, { middle, preposition }: Verb): string {
  return [finite, middle, preposition].filter(Boolean).join(' ');
}

function subjectNoun(verb: Verb): Noun {
  const { finite, base, past } = verb;
  const plural = past ? finite : (base ?? (finite === 'was' ? 'were' : 'are'));
  return { text: `thing that ${predicate(finite, verb)} it`, plural: `things that ${predicate(plural, verb)} it` };
}

function objectNoun(verb: Verb): Noun {
  const said = predicate(verb.finite, verb);
  if (/ (located|situated|based) (in|at|on)$/.test(said)) return nounOf(['location']);
  return { text: `thing it ${said}`, plural: `things it ${said}` };
}

/** An event whose value is its date: "that was established in 1945", "that was established after 1945". */
function datedReading(verb: Verb, participle: string): VerbReading {
  const onDay = { ...verb, preposition: 'on' };
  return {
    kind: 'verb',
    object: nounOf(['date']),
    comparable: true,
    describe: (inverse) =>
      inverse ? subjectNoun(onDay) : { text: `date ${participle}`, plural: `dates ${participle}` },
    clause(voice, mention, inverse) {
      if (inverse) return backward(onDay, voice, mention);
      if (mention.compared) return forward(verb, voice, mention);
      return forward(
        mention.scale === 'period' || mention.scale === 'number' ? { ...verb, preposition: 'in' } : onDay,
        voice,
        mention,
      );
    },
  };
}
