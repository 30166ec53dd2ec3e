import { literal } from '../rdf/term.ts';
import { aggregate, allOf, anyOf, bind, call, exists, filter, grouped, optional, triple, variable } from './build.ts';
import type { Labelling } from './context.ts';
import { presentKey } from './joins.ts';
import type { Operand, Part, Select, Slot } from './plan.ts';
import { certainIn } from './variables.ts';

/** Matches each label of a thing, by whichever property. `property` is for the one that it came by. */
export function labelParts(thing: Slot, label: string, property: string, { properties }: Labelling): Part[] {
  const [only] = properties;
  if (only && properties.length === 1) return [triple(thing, only, variable(label))];
  return [triple(thing, variable(property), variable(label)), filter(call('in', variable(property), ...properties))];
}

/** Whether a value's text, or one of a thing's labels, passes a test. A thing with no label has its local name. */
export function hasText(
  subject: Slot,
  prefix: string,
  labelling: Labelling,
  test: (text: Operand, isName: boolean) => Operand,
): Operand {
  const label = variable(`${prefix}__label`);
  const labelled = triple(subject, labelPath(labelling), label);
  return anyOf([
    allOf([call('isliteral', subject), test(call('str', subject), false)]),
    exists([labelled, filter(test(call('str', label), false))]),
    allOf([call('isiri', subject), exists([labelled], true), test(localNameOf(subject), true)]),
  ]);
}

export function labelPath({ properties }: Labelling): Extract<Part, { kind: 'triple' }>['path'] {
  const [only] = properties;
  return only && properties.length === 1 ? only : { kind: 'alternative', paths: properties };
}

export function localNameOf(thing: Operand): Operand {
  return call('replace', call('str', thing), '^.*[/#:]([^/#:]+)[/#]*$', '$1');
}

/** A blank node with no label, as Turtle writes one. */
const UNNAMED = '[]';

/** The distinct rows of `keep`, each with one label for `thing`, which is among them, in the variable `label`. */
export function labelled(
  parts: readonly Part[],
  keep: readonly string[],
  thing: string,
  label: string,
  labelling: Labelling,
): Select {
  const [text, property, key] = [`${label}__text`, `${label}__property`, `${label}__key`];
  const isCertain = certainIn(parts).includes(thing);
  const subject = variable(isCertain ? thing : key);
  const where = [
    ...parts,
    ...(isCertain ? [] : [bind(key, presentKey(thing))]),
    optional(labelParts(subject, text, property, labelling)),
  ];
  const value = variable(thing);
  const own = call(
    'if',
    call('isiri', value),
    localNameOf(value),
    call('if', call('isliteral', value), call('str', value), UNNAMED),
  );
  const ranked = call('concat', rankOf(variable(text), variable(property), labelling), call('str', variable(text)));
  const best = aggregate(
    'min',
    call('if', call('bound', variable(text)), ranked, call('concat', '99', call('coalesce', own, ''))),
  );
  return grouped(keep, { [label]: call('substr', best, 3) }, where);
}

/** Two characters that sort the better label first: the chosen language, then none, then any; then by property. */
function rankOf(label: Operand, property: Operand, { properties, language }: Labelling): Operand {
  const tag = call('lang', label);
  const neutral = call('||', call('=', tag, ''), call('=', tag, 'mul'));
  const regional = call('if', call('langmatches', tag, language), '1', call('if', neutral, '2', '3'));
  const byProperty = properties
    .slice(0, -1)
    .reduceRight<Operand>(
      (later, iri, index) => call('if', call('=', property, iri), index.toString(36), later),
      literal('z'),
    );
  return call('concat', call('if', call('=', tag, language), '0', regional), byProperty);
}
