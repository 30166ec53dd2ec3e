import { select, triple, variable } from '../plan/build.ts';
import type { Part } from '../plan/plan.ts';
import { RDF } from '../rdf/namespaces.ts';
import { compareTerms } from '../rdf/order.ts';
import { type Iri, isValue, type Term } from '../rdf/term.ts';
import type { Knowledge } from './knowledge/knowledge.ts';
import { isRedundant } from './knowledge/wikibase.ts';

export interface Fact {
  readonly property: Iri;
  /** The first few, with their labels loaded. */
  readonly values: readonly Term[];
  /** How many were found. */
  readonly count: number;
}

/** What the data says of a thing. */
export interface Description {
  readonly has: readonly Fact[];
  /** The properties of which it is a value, with the things that have it. */
  readonly of: readonly Fact[];
  /** There is more than was fetched, so properties may be missing and counts too low. */
  readonly partial: boolean;
}

const MOST_TRIPLES = 3000;
const MOST_VALUES = 12;

export async function descriptionOf(knowledge: Knowledge, thing: Iri, signal?: AbortSignal): Promise<Description> {
  const [property, value] = [variable('property'), variable('value')];
  const [has, of] = await Promise.all([
    factsIn(knowledge, triple(thing, property, value), signal),
    factsIn(knowledge, triple(value, property, thing), signal),
  ]);
  return { has: has.facts, of: of.facts, partial: has.partial || of.partial };
}

async function factsIn(
  { client, labels, setting, vocabulary }: Knowledge,
  match: Part,
  signal?: AbortSignal,
): Promise<{ facts: Fact[]; partial: boolean }> {
  const plan = select(['property', 'value'], [match], { distinct: true, limit: MOST_TRIPLES });
  const { rows, cut } = await client.select(plan, { signal });
  const found = new Map<string, { property: Iri; values: Term[] }>();
  for (const { property, value } of rows) {
    if (!value || !isValue(property) || property.kind !== 'iri') continue;
    const fact = found.get(property.value) ?? { property, values: [] };
    found.set(property.value, fact);
    fact.values.push(value);
  }
  const all = [...found.values()].map(({ property, values }): Fact => {
    const read = inLanguage(values, setting.labelling.language).sort(compareTerms);
    return { property, values: read.slice(0, MOST_VALUES), count: read.length };
  });
  await labels.load(
    all.flatMap((fact) => [fact.property, ...fact.values]),
    signal,
  );
  // A Wikibase says each thing again as a statement.
  const facts = all.filter(
    (fact) => labels.role(fact.property)?.use !== 'claim' && !isRedundant(labels.role(fact.property)),
  );
  // What a thing is comes first, and the other ways to name it last.
  const lateness = ({ property }: Fact): number => {
    if (
      property.value === (vocabulary.classVia?.value ?? RDF.type) ||
      /[/#](description|comment)$/.test(property.value)
    )
      return 0;
    return labels.role(property)?.isIdentifier || /(label|[/#]name)$/i.test(property.value) ? 2 : 1;
  };
  facts.sort((a, b) => lateness(a) - lateness(b) || labels.compare(a.property, b.property));
  return { facts, partial: cut || rows.length === MOST_TRIPLES };
}

/** Where text is given in the reader's language, its translations are left out. */
function inLanguage(values: readonly Term[], language: string): Term[] {
  const tagOf = (term: Term): string | undefined =>
    term.kind === 'literal' ? term.language?.split('-')[0] : undefined;
  const hasOwn = values.some((term) => tagOf(term) === language);
  return values.filter((term) => !hasOwn || (tagOf(term) ?? language) === language);
}
