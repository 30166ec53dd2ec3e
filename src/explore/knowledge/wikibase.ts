import { bind, optional, select, triple, union, values, variable } from '../../plan/build.ts';
import type { Part } from '../../plan/plan.ts';
import { RDFS } from '../../rdf/namespaces.ts';
import { type Iri, iri, isValue, literal, type Term, tagged } from '../../rdf/term.ts';
import type { Client } from './client.ts';

const ONTOLOGY = 'http://wikiba.se/ontology#';
export const DIRECT_CLAIM = iri(`${ONTOLOGY}directClaim`);

/** Each property of a Wikibase appears in the graph under several IRIs, one for each of these uses. */
const USES = [
  'directClaim',
  'claim',
  'statementProperty',
  'qualifier',
  'reference',
  'directClaimNormalized',
  'statementValue',
  'statementValueNormalized',
  'qualifierValue',
  'qualifierValueNormalized',
  'referenceValue',
  'referenceValueNormalized',
] as const;

export interface Role {
  readonly use: (typeof USES)[number];
  /** What holds the property's labels. */
  readonly entity: Iri;
  /** For a claim: the property that leads on from the statement to its value. */
  readonly value?: Iri;
  /** Its values are the thing's identifiers in other catalogues. */
  readonly isIdentifier?: boolean;
}

/** Whether a use only says again, in another form, what a plainer one says. */
export function isRedundant(role: Role | undefined): boolean {
  return role !== undefined && /Value|Normalized/.test(role.use);
}

/** The roles of those of these IRIs that stand for a property. */
export async function rolesOf(client: Client, iris: readonly Iri[], signal?: AbortSignal): Promise<Map<string, Role>> {
  const [entity, thing] = [variable('entity'), variable('thing')];
  const uses = USES.map((use) => [
    values('thing', iris),
    triple(entity, iri(ONTOLOGY + use), thing),
    ...(use === 'claim' ? [optional([triple(entity, iri(`${ONTOLOGY}statementProperty`), variable('value'))])] : []),
    bind('use', literal(use)),
  ]);
  const where = [...union(uses), optional([triple(entity, iri(`${ONTOLOGY}propertyType`), variable('type'))])];
  const rows = await client.all(select(['thing', 'entity', 'use', 'value', 'type'], where, { distinct: true }), {
    signal,
  });
  return new Map(
    rows.flatMap((row): [string, Role][] => {
      const [use, owner] = [USES.find((name) => name === row.use?.value), asIri(row.entity)];
      const isIdentifier = row.type?.value === `${ONTOLOGY}ExternalId`;
      return row.thing && use && owner
        ? [[row.thing.value, { use, entity: owner, value: asIri(row.value), isIdentifier }]]
        : [];
    }),
  );
}

/** The IRIs under which these properties appear in the graph. */
export async function usesOf(client: Client, entities: readonly Iri[], signal?: AbortSignal): Promise<Iri[]> {
  const uses = USES.slice(0, 5).map((use) => [triple(variable('entity'), iri(ONTOLOGY + use), variable('use'))]);
  const rows = await client.all(select(['use'], [values('entity', entities), ...union(uses)], { distinct: true }), {
    signal,
  });
  return rows.flatMap((row) => asIri(row.use) ?? []);
}

/** Each Wikibase numbers its properties in its own way, so these two are found by their usual names. */
export async function wikibaseClassing(
  client: Client,
  signal?: AbortSignal,
): Promise<{ instanceOf?: Iri; subclassOf?: Iri }> {
  const entity = variable('entity');
  const named = (label: string, name: string): Part[] => [
    triple(entity, iri(RDFS.label), tagged(label, 'en')),
    triple(entity, DIRECT_CLAIM, variable(name)),
  ];
  const where = union([named('instance of', 'instanceOf'), named('subclass of', 'subclassOf')]);
  const rows = await client.all(select(['instanceOf', 'subclassOf'], where, { distinct: true }), { signal });
  const first = (name: string): Iri | undefined => rows.map((row) => asIri(row[name])).find(Boolean);
  return { instanceOf: first('instanceOf'), subclassOf: first('subclassOf') };
}

function asIri(term: Term | undefined): Iri | undefined {
  return isValue(term) && term.kind === 'iri' ? term : undefined;
}
