import type { Hint, Noun, NounReading, Reading, VerbReading } from '../words.ts';
import { labelWords, nounOf, singularOf } from './nouns.ts';
import {
  backward,
  baseOfPast,
  baseOfPresent,
  forward,
  irregular,
  isParticiple,
  passiveOf,
  type Verb,
} from './verbs.ts';
import { ADJECTIVES, EVENTS, IMPLIED, INTRANSITIVES, PREPOSITIONS, QUALITIES, VERBS } from './vocabulary.ts';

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
  if (hint.type === 'boolean' && /^(is|was|has|can)$/.test(first)) {
    return { kind: 'noun', noun: { text: `“${words.join(' ')}”`, plural: `“${words.join(' ')}” values` } };
  }
  if (rest.length > 0 && /^(has|have|had)$/.test(first)) {
    return isParticiple(rest[0] ?? '') && PREPOSITIONS.has(rest.at(-1) ?? '')
      ? readLabel(rest.slice(rest[0] === 'been' ? 1 : 0).join(' '), hint)
      : noun(withoutArticle(rest), { past: first === 'had' });
  }
  if (rest.length > 0 && /^(is|are|was|were)$/.test(first)) {
    const past = first.startsWith('w');
    const state = withoutArticle(rest);
    return readState(partsOf(state), hint, past) ?? noun(state, { reversed: true, past });
  }
  if (words.length === 1 && QUALITIES.has(first)) return noun([first, ...(hint.noun?.text ?? 'item').split(' ')]);
  const parts = partsOf(words);
  return readAction(parts, hint) ?? readState(parts, hint) ?? noun(words);
}

/** "flows into", "crosses", "died in", "influenced". */
function readAction({ before, preposition, after }: Parts, hint: Hint): Reading | undefined {
  const [first = '', ...rest] = before;
  const isLiteral = hint.type !== undefined && hint.type !== 'thing';
  const base = baseOfPresent(first);
  if (base !== undefined) {
    const isKnown = VERBS.has(base) || irregular(base, 0) !== undefined;
    // Before a preposition, a word in -s is a verb ("merges with"), unless it reads as a noun there ("parts of").
    const isVerb = preposition
      ? isKnown ||
        (preposition !== 'of' && rest.length === 0 && !/^(at|per)$/.test(preposition)) ||
        /^(work|live|start|end|stop)$/.test(base)
      : isKnown && (!isLiteral || base === 'weigh');
    if (!isVerb) return undefined;
    const object = preposition ? after : rest;
    const middle = preposition && rest.length ? rest.join(' ') : undefined;
    return verbReading({ finite: first, base, middle, preposition }, object);
  }
  const isPast = INTRANSITIVES.has(first) || (irregular(first, 1) && !irregular(first, 2));
  const isActive =
    isPast ||
    (isParticiple(first) &&
      !preposition &&
      !IMPLIED.has(first) &&
      !irregular(first, 0) &&
      (hint.type === 'thing' || (!isLiteral && !EVENTS.has(first))));
  if (!isActive || rest.length > 0) return undefined;
  const verb = { finite: irregular(first, 2)?.[1] ?? first, base: baseOfPast(first, VERBS), past: true, preposition };
  return INTRANSITIVES.has(first) && !preposition ? datedReading(verb, first) : verbReading(verb, after);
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

/** The active verb of "founded by". */
function activeOf({ finite, base, middle = '', preposition }: Verb): Verb | undefined {
  if (base !== undefined || preposition !== 'by' || middle.includes(' ') || !isParticiple(middle)) return undefined;
  const root = baseOfPast(middle, VERBS);
  if (finite === 'was') return { finite: irregular(middle, 2)?.[1] ?? middle, base: root, past: true };
  return {
    finite: root
      .replace(/(?<=[^aeiou])y$/, 'ie')
      .replace(/(?<=s|sh|ch|x|o)$/, 'e')
      .concat('s'),
    base: root,
  };
}

function verbReading(verb: Verb, object: readonly string[]): VerbReading {
  const other = passiveOf(verb) ?? activeOf(verb);
  const { finite, base, middle, preposition } = verb;
  const predicate = [finite, middle, preposition].filter(Boolean).join(' ');
  const plural = [
    base === undefined ? (finite === 'was' ? 'were' : 'are') : verb.past ? finite : base,
    middle,
    preposition,
  ];
  return {
    kind: 'verb',
    object: object.length ? singularOf(object) : undefined,
    comparable: !preposition,
    describe(inverse): Noun {
      if (inverse)
        return { text: `thing that ${predicate} it`, plural: `things that ${plural.filter(Boolean).join(' ')} it` };
      if (/^(located|situated|based) (in|at|on)$/.test(`${middle} ${preposition}`)) return nounOf(['location']);
      return { text: `thing it ${predicate}`, plural: `things it ${predicate}` };
    },
    clause: (voice, mention, inverse) =>
      !inverse
        ? forward(verb, voice, mention)
        : other
          ? forward(other, voice, mention)
          : backward(verb, voice, mention),
  };
}

/** An event whose value is its date: "that was established in 1945", "that was established after 1945". */
function datedReading(verb: Verb, participle: string): VerbReading {
  return {
    kind: 'verb',
    object: { text: 'date', plural: 'dates' },
    comparable: true,
    describe: (inverse) =>
      inverse
        ? verbReading({ ...verb, preposition: 'on' }, []).describe(true)
        : { text: `date ${participle}`, plural: `dates ${participle}` },
    clause(voice, mention, inverse) {
      if (inverse) return backward({ ...verb, preposition: 'on' }, voice, mention);
      if (mention.compared) return forward(verb, voice, mention);
      const isDay = !mention.definite || /^\d+ \p{L}+ \d/u.test(mention.text('a')[0]?.text ?? '');
      return forward({ ...verb, preposition: isDay && mention.noun?.text !== 'number' ? 'on' : 'in' }, voice, mention);
    },
  };
}
