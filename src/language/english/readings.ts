import { plainText } from '../text.ts';
import type { Hint, NounReading, Reading } from '../words.ts';
import { labelWords, NOUNS, nounOf, quotedNoun } from './nouns.ts';
import { datedReading, verbReading } from './relations.ts';
import { baseOfPresent, irregular, isParticiple, pastVerb, type Verb } from './verbs.ts';
import {
  ADJECTIVES,
  DATED,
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
  const isPreposition = (word: string | undefined): boolean => PREPOSITIONS.has(word ?? '');
  const start = isPreposition(words.at(-1)) ? words.length - 1 : words.findIndex(isPreposition);
  if (start < 0) return { before: words, after: [] };
  // "In or next to" is one preposition.
  const end =
    words[start + 1] === 'or' ? words.findLastIndex((word, at) => at <= start + 3 && isPreposition(word)) : start;
  const preposition = words.slice(start, end + 1).join(' ');
  return { before: words.slice(0, start), preposition, after: withoutArticle(words.slice(end + 1)) };
}

function withoutArticle(words: readonly string[]): readonly string[] {
  return words.length > 1 && /^(an?|the)$/.test(words[0] ?? '') ? words.slice(1) : words;
}

function noun(words: readonly string[], marks: Partial<NounReading> = {}): NounReading {
  return { kind: 'noun', noun: nounOf(words), ...marks };
}

/** How a property's label reads. What is not plainly a verb or a state is a noun, which always gives a sentence. */
export function readLabel(label: string, hint: Hint): Reading {
  const words = labelWords(label);
  const [first = '', ...rest] = words;
  const isFlag =
    hint.type === 'boolean' &&
    (readWords(words, {}).kind === 'verb' || AUXILIARIES.has(first) || ADJECTIVES.has(first));
  const isSentence =
    rest.some((word) => /^(has|is)$/.test(word)) || (rest.length > 0 && /^(can|must|see)$/.test(first));
  return isFlag || isSentence ? { kind: 'noun', noun: quotedNoun(words, 'value') } : readWords(words, hint);
}

function readWords(words: readonly string[], hint: Hint): Reading {
  const [first = '', ...rest] = words;
  if (/^is an?$/.test(words.join(' '))) return noun(['kind'], { reversed: true });
  if (rest.length > 0 && /^(has|have|had)$/.test(first)) {
    const [done = '', ...object] = rest;
    if (/^(won|received|visited|attended)$/.test(done)) return verbReading(pastVerb(done), withoutArticle(object));
    return (done === 'been' || isParticiple(done)) && PREPOSITIONS.has(rest.at(-1) ?? '')
      ? readWords(done === 'been' ? object : rest, hint)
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
  const start = before.length > 1 && before[0]?.endsWith('ly') ? 1 : 0;
  const [word = '', ...rest] = before.slice(start);
  const root = baseOfPresent(word);
  if (root === undefined || (preposition === 'of' && root !== 'consist')) return undefined;
  const isKnown = VERBS.has(root) || irregular(root, 0) !== undefined;
  const [finite, base] = start ? [`${before[0]} ${word}`, `${before[0]} ${root}`] : [word, root];
  // With a figure for its value, a lone word in -s is a count: "wins", "visits".
  if (!preposition)
    return isKnown && (type !== 'number' || base === 'weigh')
      ? verbReading({ finite, base }, withoutArticle(rest))
      : undefined;
  // A word in -s that a preposition follows is a verb ("merges with"), but for "archives at" and "deaths in war".
  const isLikely = preposition !== 'at' && after.length === 0 && rest.length < 2;
  if (!isKnown && !isLikely && !PLACING_VERBS.has(root)) return undefined;
  return verbReading({ finite, base, middle: rest.join(' ') || undefined, preposition }, after);
}

/** "died in", "wrote", "influenced". A participle alone is active where its value is a thing. */
function readPast({ before, preposition, after }: Parts, { type }: Hint): Reading | undefined {
  const [word = '', ...rest] = before;
  if (irregular(word, 0)) return undefined;
  if (rest.length > 0) {
    const isPhrasal = INTRANSITIVES.has(word) && preposition && PREPOSITIONS.has(rest[0] ?? '');
    return isPhrasal ? verbReading({ ...pastVerb(word), middle: rest.join(' '), preposition }, after) : undefined;
  }
  const isPastOnly = INTRANSITIVES.has(word) || (irregular(word, 1) && !irregular(word, 2));
  const takesThing = type === 'thing' || (type === undefined && !DATED.has(word));
  if (!isPastOnly && !(isParticiple(word) && !preposition && !IMPLIED.has(word) && takesThing)) return undefined;
  const verb = { ...pastVerb(word), preposition };
  return INTRANSITIVES.has(word) && !preposition ? datedReading(verb, word) : verbReading(verb, after);
}

/** "located in", "different from", "in scheme". `was` is set where the label starts with "is" or "was". */
function readState(parts: Parts, hint: Hint, was?: boolean): Reading | undefined {
  const { before, preposition, after } = parts;
  // "Officially located in" ends with its state, and "carried out by" starts with it.
  const isPhrasal = PREPOSITIONS.has(before[1] ?? '') || /^(out|up)$/.test(before[1] ?? '');
  const isModified = before.slice(0, -1).every((word) => /ly$|^(also|best|first|last|not)$/.test(word));
  const word = (isPhrasal ? before[0] : isModified ? before.at(-1) : undefined) ?? '';
  const isNoun = preposition === 'of' && /^(set|subject)$/.test(word);
  const isState = !isNoun && (isParticiple(word) || ADJECTIVES.has(word) || IMPLIED.has(word));
  const finite = was || (was === undefined && EVENTS.has(word)) ? 'was' : 'is';
  const middle = before.join(' ').replace(/^same$/, 'the same') || undefined;
  if (!preposition) {
    if (word === 'starring') return verbReading({ finite: 'stars', base: 'star' }, []);
    return isState ? readLoneState({ finite, middle }, word, hint) : undefined;
  }
  if (before.length === 0) {
    // "Of country" and "on language" only name a value, where "in scheme" and "near city" place their subject.
    const namesValue = after.length > 0 && /^(of|on|for|with|to|from|by|as|at)$/.test(preposition);
    return namesValue ? noun(after) : verbReading({ finite, preposition }, after);
  }
  return isState ? verbReading({ finite, middle, preposition }, after) : readRole(parts, was);
}

/** "related", "established": a state whose preposition the label leaves out. */
function readLoneState(verb: Verb, word: string, { type }: Hint): Reading | undefined {
  const isDated = type === 'date' ? isParticiple(word) : type !== 'thing' && DATED.has(word);
  if (isDated) return datedReading({ ...verb, finite: 'was' }, verb.middle ?? word);
  const preposition = IMPLIED.get(word);
  return preposition ? verbReading({ ...verb, preposition }, []) : undefined;
}

/** A noun and a preposition: "member of", "member of sports team", "participant in", "music by". */
function readRole({ before, preposition, after }: Parts, was: boolean | undefined): Reading | undefined {
  const finite = was ? 'was' : 'is';
  const role = nounOf(before);
  const last = before.at(-1) ?? '';
  const middle = last === 'part' ? role.text : plainText(NOUNS.phrase('a', role, 'word'));
  if (after.length > 0) {
    // "Head of government" names the value; but the subject is the member in "member of sports team".
    const isSubject = preposition === 'of' && (was !== undefined || /^(member|part)$/.test(role.text));
    if (isSubject) return verbReading({ finite, middle, preposition }, after);
    return was === undefined
      ? undefined
      : { kind: 'noun', noun: quotedNoun([finite, ...before, preposition ?? '', ...after], 'value') };
  }
  if (preposition === 'of') return noun(before, { reversed: true, past: was });
  if (/(ive|ble|ous)$/.test(last)) return verbReading({ finite, middle: role.text, preposition }, []);
  const isAgent = /(ant|ent|er|or|ist)$/.test(last) && !/^(by|from)$/.test(preposition ?? '');
  if (isAgent || was !== undefined) return verbReading({ finite, middle, preposition }, []);
  return verbReading({ finite: 'has', base: 'have', middle: role.text, preposition }, []);
}
