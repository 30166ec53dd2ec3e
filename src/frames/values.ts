import type { JsonTerm } from '../export/terms.ts';
import { InputError } from '../rdf/errors.ts';
import { XSD } from '../rdf/namespaces.ts';
import { type Iri, iri, literal, tagged, type Value } from '../rdf/term.ts';
import type * as Api from './api.ts';
import { quoted } from './checks.ts';

export type Prefixes = ReadonlyMap<string, string>;

/** Any other word before a colon is far more likely a prefix that was not declared. */
const FULL_IRI = /^([a-z][\w+.-]*:\/\/|(urn|mailto|tag|tel|file):)/i;

export function iriNamed(name: Api.IriText, prefixes: Prefixes): Iri {
  if (typeof name !== 'string') throw new InputError(`An IRI must be a string, not ${quoted(name)}.`);
  if (/^<.*>$/s.test(name)) return iri(name.slice(1, -1));
  const [, prefix, local] = /^([\w.-]*):(?!\/\/)(.*)$/s.exec(name) ?? [];
  const base = prefix === undefined ? undefined : prefixes.get(prefix);
  if (base !== undefined) return iri(base + local);
  if (prefix === undefined || FULL_IRI.test(name)) return iri(name);
  throw new InputError(`The prefix of “${name}” is not declared. Add it to the prefixes, or write <${name}>.`);
}

export function valueFrom(given: Api.Value): Value {
  if (typeof given === 'string') return literal(given);
  if (typeof given === 'boolean') return literal(String(given), XSD.boolean);
  if (typeof given === 'bigint' || Number.isSafeInteger(given)) return literal(String(given), XSD.integer);
  if (typeof given === 'number') {
    if (!Number.isFinite(given)) throw new InputError(`A value cannot be compared with ${given}.`);
    return literal(String(given), String(given).includes('e') ? XSD.double : XSD.decimal);
  }
  if (!(given instanceof Date)) return termFrom(given);
  if (Number.isNaN(given.getTime())) throw new InputError('A value cannot be compared with an invalid Date.');
  return literal(given.toISOString().replace('.000', ''), XSD.dateTime);
}

export function termFrom(given: JsonTerm): Value {
  if (given?.type === 'bnode') throw new InputError(`A query cannot name the blank node _:${given.value}.`);
  if (typeof given?.value !== 'string' || !['uri', 'literal'].includes(given.type)) {
    throw new InputError(`A value is a string, a number, a boolean, a Date or a term, not ${quoted(given)}.`);
  }
  if (given.type === 'uri') return iri(given.value);
  return given['xml:lang'] ? tagged(given.value, given['xml:lang']) : literal(given.value, given.datatype);
}
