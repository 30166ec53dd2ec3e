import { call, filter, variable } from '../../plan/build.ts';
import type { ColumnId } from '../../query/tree.ts';
import { numberOf } from '../../rdf/datatypes.ts';
import { InputError } from '../../rdf/errors.ts';
import { termKey, type Value } from '../../rdf/term.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import type { Facet, Facets, Listing, ListOptions, Narrowing } from '../suggestions/facets.ts';
import { among, find } from '../suggestions/finding.ts';
import { called, nearest } from '../suggestions/seeking.ts';
import type { Situation } from '../suggestions/situation.ts';
import { Directory, spelledTerm, spelling } from './naming.ts';

const NOUNS: Readonly<Record<Facet, string>> = {
  classes: 'class',
  has: 'property',
  of: 'incoming property',
  values: 'value',
};

/** The class, property or value that a name stands for, among all that the data offers. */
export async function lookUp(
  knowledge: Knowledge,
  facets: Facets,
  facet: Facet,
  name: string,
  options: Pick<ListOptions, 'signal' | 'under'>,
): Promise<Value> {
  const { labels, setting, client } = knowledge;
  const spelled = spelledTerm(name);
  const valuesOf = async ({ items }: Listing): Promise<Value[]> => {
    const values = items.map(({ value }) => value);
    await labels.load(values, options.signal);
    return values;
  };
  const named = (values: readonly Value[]): readonly Value[] =>
    spelled ? values.filter((value) => termKey(value) === termKey(spelled)) : new Directory(values, labels).find(name);

  const listed = facet === 'values' ? undefined : await facets.list(facet, options);
  let found = listed ? named(await valuesOf(listed)) : [];
  if (found.length === 0 && listed?.partial !== false) {
    const narrowed = { ...options, exact: !client.isSlow };
    const values = await valuesOf(
      await (spelled
        ? facets.list(facet, { ...narrowed, only: being(spelled) })
        : find(knowledge, facets, facet, called(name, setting), narrowed)),
    );
    // An exact search also finds things by their labels in other languages; an index finds much else besides.
    found = named(values).length || spelled || !narrowed.exact ? named(values) : values;
  }
  const [only] = found;
  // 5 and 5.0 are one value.
  const number = only && numberOf(only);
  if (only && (found.length === 1 || (number !== undefined && found.every((other) => numberOf(other) === number))))
    return only;
  if (only)
    throw new InputError(`“${name}” could be several: ${some(found.map(spelling))}. Write the one that you mean.`);

  const values = await valuesOf(listed ?? (await facets.list(facet, { ...options, limit: NEAR })));
  const directory = new Directory(values, labels);
  const names = values.map((value) =>
    directory.nameOf(value, facet === 'values' || labels.role(value) ? 'label' : 'local name'),
  );
  throw notOnOffer(NOUNS[facet], name, names);
}

/** The most values among which to look for the nearest to a wrong name. */
const NEAR = 2000;

function being(value: Value): Narrowing {
  return value.kind === 'iri'
    ? among([value])
    : (item) => [filter(call('=', call('str', variable(item)), value.value))];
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
