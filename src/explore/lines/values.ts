import { readDate, readNumber, type ValueType } from '../../rdf/datatypes.ts';
import { XSD } from '../../rdf/namespaces.ts';
import { type Literal, literal, type Value } from '../../rdf/term.ts';
import { spelledTerm } from './naming.ts';

const READERS: Readonly<Record<ValueType, (text: string) => Literal | undefined>> = {
  number: readNumber,
  date: readDate,
  boolean: (text) => (/^(true|false)$/i.test(text) ? literal(text.toLowerCase(), XSD.boolean) : undefined),
  text: (text) => literal(text),
  thing: () => undefined,
};

export const TYPE_WORDS: Readonly<Record<ValueType, string>> = {
  number: 'a number',
  date: 'a date such as 1999 or 1999-12-31',
  boolean: 'true or false',
  text: 'text',
  thing: 'a thing',
};

const BY_NARROWNESS: readonly ValueType[] = ['number', 'date', 'boolean', 'text'];

/** Typed text as the first of these types that it can be; as the narrowest type, where none is given. */
export function readValue(text: string, types: readonly ValueType[]): Value | undefined {
  const tried = types.length ? types : BY_NARROWNESS;
  return spelledTerm(text) ?? tried.map((type) => READERS[type](text)).find(Boolean);
}

/** The order in which to try the types that a hole accepts. */
export function byNarrowness(types: readonly ValueType[]): ValueType[] {
  return BY_NARROWNESS.filter((type) => types.includes(type));
}
