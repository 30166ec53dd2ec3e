import type { Noun, VerbReading } from '../words.ts';
import { nounOf } from './nouns.ts';
import { backward, forward, type Verb } from './verbs.ts';

/** `words` are what the label calls the value, if anything. */
export function verbReading(verb: Verb, words: readonly string[]): VerbReading {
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
export function datedReading(verb: Verb, participle: string): VerbReading {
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
