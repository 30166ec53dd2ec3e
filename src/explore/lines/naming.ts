import { numberOf, readNumber } from '../../rdf/datatypes.ts';
import { InputError } from '../../rdf/errors.ts';
import { XSD } from '../../rdf/namespaces.ts';
import { iri, literal, localName, tagged, termKey, type Value } from '../../rdf/term.ts';
import type { Labels } from '../knowledge/labels.ts';
import { isRedundant } from '../knowledge/wikibase.ts';

const QUOTED = /^("(?:[^"\\]|\\.)*")(?:@([\w-]+)|\^\^<([^>]*)>)?$/s;
/** What would be misread in a bare name. */
const UNSAFE = /^["<*\s]|\s$|\||\p{C}|^$| or under$/u;

/** The term that text spells in full: `<IRI>`, `"text"`, `"text"@fr` or `"text"^^<IRI>`. */
export function spelledTerm(text: string): Value | undefined {
  if (/^<[^<>]*>$/.test(text)) return iri(text.slice(1, -1));
  const [, quoted, language, datatype] = QUOTED.exec(text) ?? [];
  if (quoted === undefined) return undefined;
  try {
    const value: string = JSON.parse(quoted);
    return language ? tagged(value, language) : literal(value, datatype);
  } catch (cause) {
    throw cause instanceof InputError ? cause : new InputError(`${text} is not valid quoted text.`, { cause });
  }
}

export function spelling(value: Value): string {
  if (value.kind === 'iri') return `<${value.value}>`;
  const quoted = JSON.stringify(value.value);
  if (value.language) return `${quoted}@${value.language}`;
  return value.datatype === XSD.string ? quoted : `${quoted}^^<${value.datatype}>`;
}

/** Splits `A | B` into its names, leaving quoted text whole. */
export function alternativesIn(text: string): string[] {
  return (text.match(/(?:^|(?<=\|))\s*"(?:[^"\\]|\\.)*"[^|]*|[^|]+/gs) ?? []).map((name) => name.trim());
}

/** Finds terms by name among those on offer: by local name, else by label, else by either in any letter case. */
export class Directory {
  readonly #labels: Labels;
  readonly #tiers: readonly Map<string, Value[]>[];

  constructor(values: readonly Value[], labels: Labels) {
    this.#labels = labels;
    const keys: readonly ((value: Value) => string | undefined)[] = [
      (value) => this.#ownName(value),
      (value) => this.#labelOf(value),
      (value) => this.#labelOf(value).toLowerCase(),
      (value) => this.#ownName(value).toLowerCase(),
      (value) => numberOf(value)?.toString(),
    ];
    const unique = [...new Map(values.map((value) => [termKey(value), value])).values()];
    this.#tiers = keys.map((keyOf) => {
      const tier = new Map<string, Value[]>();
      for (const value of unique) {
        const key = keyOf(value);
        if (key !== undefined) tier.set(key, [...(tier.get(key) ?? []), value]);
      }
      return tier;
    });
  }

  find(name: string): readonly Value[] {
    const keys = [name, name, name.toLowerCase(), name.toLowerCase(), numberOf(readNumber(name))?.toString()];
    const found = this.#tiers.map((tier, index) => tier.get(keys[index] ?? '')).find(Boolean) ?? [];
    const direct = found.filter((value) => this.#labels.role(value)?.use === 'directClaim');
    return direct.length ? direct : found;
  }

  /** The shortest way to write a term that finds it and no other. */
  nameOf(value: Value, prefer: 'label' | 'local name'): string {
    const names = [this.#ownName(value), this.#labelOf(value)];
    const findsIt = (name: string): boolean => {
      const found = UNSAFE.test(name) ? [] : this.find(name);
      return found.length === 1 && termKey(found[0]) === termKey(value);
    };
    return (prefer === 'label' ? names.reverse() : names).find(findsIt) ?? spelling(value);
  }

  #ownName(value: Value): string {
    return value.kind === 'iri' ? localName(value.value) + this.#suffix(value) : value.value;
  }

  #labelOf(value: Value): string {
    return this.#labels.of(value) + this.#suffix(value);
  }

  /** The IRIs of one Wikibase property share their names, which go to the plainest of them. */
  #suffix(value: Value): string {
    const role = this.#labels.role(value);
    return role?.use === 'claim' ? ' statement' : isRedundant(role) ? ` ${role?.use}` : '';
  }
}
