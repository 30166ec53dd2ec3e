import { call, filter, variable } from '../plan/build.ts';
import type { Part } from '../plan/plan.ts';
import type { ColumnId } from '../query/tree.ts';
import { InputError } from '../rdf/errors.ts';
import { type Iri, termKey, type Value } from '../rdf/term.ts';
import type { Facet, Facets } from './facets.ts';
import { Directory, spelledTerm, spelling } from './naming.ts';
import { called, nearest } from './seeking.ts';
import type { Situation } from './situation.ts';

const NOUNS: Readonly<Record<Facet, string>> = {
  classes: 'class',
  has: 'property',
  of: 'incoming property',
  values: 'value',
};

/** The class, property or value that a name stands for, among all that the data offers. */
export async function lookUp(
  { knowledge }: Situation,
  facets: Facets,
  facet: Facet,
  name: string,
  signal?: AbortSignal,
): Promise<Value> {
  const { labels, setting } = knowledge;
  const list = async (options: Parameters<Facets['list']>[1]): Promise<{ values: Value[]; partial: boolean }> => {
    const { items, partial } = await facets.list(facet, { signal, ...options });
    const values = items.map(({ value }) => value);
    await labels.load(values, signal);
    return { values, partial };
  };
  const spelled = spelledTerm(name);
  const among = (values: readonly Value[]): readonly Value[] =>
    spelled ? values.filter((value) => termKey(value) === termKey(spelled)) : new Directory(values, labels).find(name);

  const listed = facet === 'values' ? undefined : await list({});
  let found = among(listed?.values ?? []);
  if (found.length === 0 && (!listed || listed.partial)) {
    const { values } = await list({ only: spelled ? being(spelled) : called(name, setting), exact: true });
    // What the source found by a label in another language is named by that label too.
    found = among(values).length || spelled ? among(values) : values;
  }
  const [only] = found;
  if (only && found.length === 1) return only;
  if (only)
    throw new InputError(`“${name}” could be several: ${some(found.map(spelling))}. Write the one that you mean.`);

  const { values } = listed ?? (await list({ limit: 2000 }));
  const directory = new Directory(values, labels);
  const names = values.map((value) => directory.nameOf(value, facet === 'values' ? 'label' : 'local name'));
  throw notOnOffer(NOUNS[facet], name, names);
}

export async function lookUpIri(...args: Parameters<typeof lookUp>): Promise<Iri> {
  const value = await lookUp(...args);
  if (value.kind !== 'iri') throw new InputError(`${spelling(value)} is not an IRI.`);
  return value;
}

function being(value: Value): (item: string) => readonly Part[] {
  return (item) => [
    value.kind === 'iri'
      ? { kind: 'values', variables: [item], rows: [[value]] }
      : filter(call('=', call('str', variable(item)), value.value)),
  ];
}

/** The column that a name stands for. */
export function columnNamed({ names }: Situation, name: string): ColumnId {
  const [id] = [...names].find(([, own]) => own.name.toLowerCase() === name.toLowerCase()) ?? [];
  if (id === undefined)
    throw notOnOffer(
      'column',
      name,
      [...names.values()].map((own) => own.name),
    );
  return id;
}

export function notOnOffer(noun: string, name: string, offered: readonly string[]): InputError {
  const hint = offered.length ? `The nearest: ${nearest(name, offered).join(', ')}.` : 'None is.';
  return new InputError(`No ${noun} “${name}” is on offer here. ${hint}`);
}

function some(names: readonly string[]): string {
  return names.slice(0, 8).join(', ') + (names.length > 8 ? ` and ${names.length - 8} more` : '');
}
