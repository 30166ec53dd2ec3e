import { FUNCTIONS } from '../query/functions.ts';
import type { LinkStep, Step } from '../query/step.ts';
import type { ColumnId } from '../query/tree.ts';
import type { ValueType } from '../rdf/datatypes.ts';
import { type ConditionSpeaker, complementOf } from './conditions.ts';
import { filled, HOLE } from './expressions.ts';
import { BLANK } from './grammar.ts';
import { wayText } from './links.ts';
import { orderOfType, trailing } from './notes.ts';
import { valueNoun, valueText, wayOf } from './terms.ts';
import { listed, piece, say, type Text } from './text.ts';
import type { Determiner, Mention, Voice } from './words.ts';

/** The words that a step would add to the sentence or, if it adds none, what it does. */
export function offerText(speaker: ConditionSpeaker, step: Step, focused: ColumnId | undefined): Text {
  const { nouns, clauses, query, steps, functions, and, not } = speaker.words;
  const { commands } = steps;
  const { asYear } = speaker;
  const subject = focused === undefined ? undefined : speaker.nounOf(focused);
  const type = focused === undefined ? undefined : speaker.lexicon.type(focused);
  const voice: Voice = { mode: 'plain', subject };
  const column = (determiner: Determiner, id: ColumnId): Text => nouns.phrase(determiner, speaker.nounOf(id), 'name');
  switch (step.kind) {
    case 'keep': {
      const complement = complementOf(speaker, step.condition);
      if (step.condition.kind !== 'contains') return step.negated ? say`${not} ${complement}` : complement;
      return clauses.that(clauses.contains({ mode: step.negated ? 'not' : 'plain' }, complement));
    }
    case 'between':
      return steps.between(valueText(speaker, step.low, asYear), valueText(speaker, step.high, asYear));
    case 'link':
      if (step.subject !== undefined) {
        return say`${column('the', step.subject)} ${linkOffer(speaker, { mode: 'plain', subject: speaker.nounOf(step.subject) }, step)}`;
      }
      return step.beside
        ? say`${and} ${linkOffer(speaker, { mode: 'plain' }, step)}`
        : linkOffer(speaker, voice, step, type);
    case 'relate':
      return say`${clauses.linkedBy(voice, nouns.phrase('any', nouns.generic.property, 'word'))} ${clauses.towards(HOLE, Boolean(step.inverse))}`;
    case 'name':
      return steps.name(step.name);
    case 'at':
      return steps.goTo(column('the', step.column));
    case 'use':
      return column('the', step.column);
    case 'per':
      return say`${query.forEach} ${column('each', step.column)}`;
    case 'each':
      return steps.onceFor(column('each', step.column));
    case 'apply':
      return filled(
        functions[step.function][1],
        FUNCTIONS[step.function].takes.map(() => HOLE),
      );
    case 'value':
      return step.value.value === BLANK ? say`${commands.constant}` : valueText(speaker, step.value);
    case 'summarize': {
      const { aggregate, column: of = focused } = step;
      const noun =
        of === undefined ? undefined : nouns.results[aggregate](speaker.nounOf(of), speaker.lexicon.type(of));
      const result = noun ? nouns.phrase('the', noun, 'function') : steps.aggregates[aggregate];
      return say`${result}${step.apart && `, ${commands.apart}`}`;
    }
    case 'sort': {
      if (!step.order) return say`${commands.unsort}`;
      return say`${orderOfType(speaker, asYear ? 'date' : type, step.order)}${step.lead && `, ${commands.lead}`}`;
    }
    case 'first':
      return say`${step.count === undefined ? commands.unlimit : query.first(step.count, subject)}`;
    case 'top':
      return say`${steps.top(step.count)}`;
    case 'slice':
      return query.slice(step.limit, step.offset, []);
    case 'view': {
      const columns = step.columns.map((id) => column('bare', id));
      return columns.length ? steps.view(listed(columns, and)) : say`${commands.unview}`;
    }
    case 'move':
      return say`${commands[step.direction]}`;
    default:
      return say`${commands[step.kind]}`;
  }
}

function linkOffer(
  speaker: ConditionSpeaker,
  voice: Voice,
  { property, inverse, value }: LinkStep,
  type?: ValueType,
): Text {
  const { nouns, clauses } = speaker.words;
  const way = wayOf(speaker, property, Boolean(inverse), { type: inverse && type });
  const verb = way.reading?.kind === 'verb' ? way.reading : undefined;
  // The type of its values is not known yet, so a verb that may take a date is left open: "that was made …".
  const object = verb?.comparable ? undefined : verb?.object;
  const noun = valueNoun(way) ?? (way.inverse ? undefined : object);
  const mention: Mention = noun
    ? { noun, text: (determiner) => nouns.phrase(determiner, noun, 'property') }
    : { text: () => HOLE, definite: true, compared: true };
  // Without its noun, the inverse of "located on island" could not be told from that of "located on".
  const aside = object && way.inverse ? say` (${object.text})` : [];
  const times = way.times ? [piece('word', clauses.repeats[way.times])] : [];
  const details = value ? [piece('word', speaker.words.steps.commands.details)] : [];
  return say`${wayText(speaker, voice, way, mention)}${aside}${trailing([...times, ...details], false)}`;
}
