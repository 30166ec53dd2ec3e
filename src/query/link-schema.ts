import * as v from 'valibot';
import { isIri, isValue, type Literal } from '../rdf/term.ts';
import { AGGREGATE_NAMES } from './aggregates.ts';
import { FUNCTION_NAMES } from './functions.ts';
import type { Clause, Expression, PropertyPath, Query, Thing } from './tree.ts';

const flag = v.optional(v.literal(true));
const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const order = v.picklist(['highest', 'lowest']);
const iriText = v.pipe(v.string(), v.check(isIri));
const webAddress = v.pipe(v.string(), v.regex(/^https?:\/\//i));

function node<const Kind extends string, const Entries extends v.ObjectEntries>(
  kind: Kind,
  entries: Entries,
): v.StrictObjectSchema<{ kind: v.LiteralSchema<Kind, undefined> } & Entries, undefined> {
  return v.strictObject({ kind: v.literal(kind), ...entries });
}

function some<Item>(item: v.GenericSchema<Item>): v.GenericSchema<Item[]> {
  return v.pipe(v.array(item), v.minLength(1));
}

const iri = node('iri', { value: iriText });
const literal = v.pipe(
  node('literal', { value: v.string(), datatype: iriText, language: v.optional(v.string()) }),
  v.check((term: Literal) => isValue(term)),
);
const value = v.union([iri, literal]);

const path: v.GenericSchema<PropertyPath> = v.lazy(() =>
  v.variant('kind', [
    iri,
    node('inverse', { path }),
    node('sequence', { paths: some(path) }),
    node('alternative', { paths: some(path) }),
    node('repeat', { path, times: v.picklist(['*', '+', '?']) }),
    node('except', { properties: some(iri) }),
  ]),
);

const expression: v.GenericSchema<Expression> = v.lazy(() =>
  v.variant('kind', [
    node('hole', {}),
    node('use', { column: whole }),
    node('constant', { value }),
    node('apply', { function: v.picklist(FUNCTION_NAMES), args: v.array(expression), raw: flag }),
  ]),
);

const clause: v.GenericSchema<Clause> = v.lazy(() => clauses);

const column = {
  id: whole,
  name: v.optional(v.pipe(v.string(), v.nonEmpty())),
  visibility: v.optional(v.picklist(['shown', 'hidden'])),
  sort: v.optional(v.strictObject({ order, rank: v.number() })),
  first: v.optional(v.pipe(whole, v.minValue(1))),
  clauses: v.array(clause),
};

const thing: v.GenericSchema<Thing> = node('thing', column);

const clauses: v.GenericSchema<Clause> = v.variant('kind', [
  node('class', { classes: some(iri), via: v.optional(iri), under: v.optional(path) }),
  node('link', { property: path, inverse: flag, thing }),
  node('relation', { property: thing, inverse: flag, thing }),
  node('there', { thing }),
  node('is', { values: some(value), under: v.optional(path), raw: flag }),
  node('same', { column: whole }),
  node('compare', { operator: v.picklist(['>', '>=', '<', '<=']), value: literal, raw: flag }),
  node('contains', { text: v.string() }),
  node('test', { expression }),
  node('optional', { clause }),
  node('not', { clause }),
  node('and', { clauses: some(clause) }),
  node('or', { clauses: some(clause) }),
  node('open', {}),
]);

const result = node('result', {
  ...column,
  aggregate: v.picklist(AGGREGATE_NAMES),
  of: whole,
  each: v.optional(v.array(whole)),
  raw: flag,
  separator: v.optional(v.string()),
});

const stage = v.variant('kind', [
  node('formula', { ...column, expression }),
  node('summary', { groups: v.array(node('group', { column: whole })), results: some(result) }),
  node('slice', {
    columns: v.array(whole),
    by: v.array(v.strictObject({ column: whole, order })),
    offset: v.optional(whole),
    limit: v.optional(whole),
    raw: flag,
  }),
]);

const query: v.GenericSchema<Query> = node('query', {
  patterns: some(thing),
  stages: v.array(stage),
  viewBy: v.optional(v.array(whole)),
  ask: flag,
});

const graphs = v.optional(v.array(iriText));
const origin = v.variant('kind', [
  node('demo', {}),
  node('endpoint', { url: webAddress, graphs }),
  node('files', { files: some(v.strictObject({ name: v.string(), url: v.optional(webAddress) })), graphs }),
]);

/** What a link of version 1 holds. Later releases may add to it, and must go on reading all of it. */
export const LINK_SCHEMA = v.strictObject({
  origin: v.optional(origin),
  draft: v.optional(v.strictObject({ query, focus: v.array(whole) })),
  sparql: v.optional(v.string()),
  view: v.optional(v.record(v.string(), v.union([v.string(), v.array(v.string())]))),
});
