import type * as Syntax from 'sparqljs';
import { allOf } from '../plan/build.ts';
import type { Operand, Part, Select, Slot, Triple } from '../plan/plan.ts';
import { InputError } from '../rdf/errors.ts';
import { RDF, XSD_BASE } from '../rdf/namespaces.ts';
import { iri, isIri, isValue } from '../rdf/term.ts';
import { generate } from './generator.ts';
import { WELL_KNOWN_PREFIXES } from './prefixes.ts';

const VARIABLE = /^[\p{L}0-9_]+$/u;

export interface WriteOptions {
  /** Shortens IRIs with prefixes, for people to read. */
  readonly pretty?: boolean;
  /** Asks only whether there is a row. */
  readonly ask?: boolean;
}

/** The text of a plan. Every term is checked on its way in, because the generator escapes only literals. */
export function writeSparql(plan: Select, { pretty, ask }: WriteOptions = {}): string {
  const query: Syntax.Query = ask
    ? { type: 'query', queryType: 'ASK', prefixes: {}, where: patternsOf(plan.where) }
    : selectOf(plan);
  const plain = generate({ ...query, prefixes: { xsd: XSD_BASE } }, '');
  return pretty ? generate({ ...query, prefixes: prefixesFor(plain) }) : plain;
}

/** The usual prefixes, and the empty one for the most used namespace that has none. */
function prefixesFor(text: string): Record<string, string> {
  const known = new Map(
    Object.entries(WELL_KNOWN_PREFIXES)
      .map(([prefix, base]) => [base, prefix] as const)
      .reverse(),
  );
  const bases = [...text.matchAll(/<([^\s<>|?[{^]+[/#])[a-zA-Z][\w-]*>/g)].flatMap(([, base = '']) =>
    known.has(base) ? [] : [base],
  );
  const uses = (base: string): number => bases.filter((other) => other === base).length;
  const [own] = [...new Set(bases)].filter(isIri).sort((a, b) => uses(b) - uses(a));
  return Object.fromEntries([
    ...(own ? [['', own]] : []),
    ...[...known].reverse().map(([base, prefix]) => [prefix, base]),
  ]);
}

function selectOf(plan: Select): Syntax.SelectQuery {
  const { outputs, groupBy, having, orderBy } = plan;
  const variables = outputs.map(({ variable, value }) =>
    value ? { variable: variableOf(variable), expression: expressionOf(value) } : variableOf(variable),
  );
  return {
    type: 'query',
    queryType: 'SELECT',
    prefixes: {},
    distinct: plan.distinct,
    variables: variables.length ? variables : [{ variable: variableOf('__row'), expression: expressionOf(allOf([])) }],
    where: patternsOf(plan.where),
    group: groupBy?.length ? groupBy.map((name) => ({ expression: variableOf(name) })) : undefined,
    having: having?.length ? having.map(expressionOf) : undefined,
    order: orderBy?.length ? orderBy.map((key) => ({ ...key, expression: expressionOf(key.value) })) : undefined,
    offset: plan.offset || undefined,
    limit: plan.limit,
  };
}

/** Neighbouring triples make one block, which the generator writes with `;`. */
function patternsOf(parts: readonly Part[]): Syntax.Pattern[] {
  const patterns: Syntax.Pattern[] = [];
  for (const part of parts) {
    const last = patterns.at(-1);
    if (part.kind === 'triple' && last?.type === 'bgp') last.triples.push(tripleOf(part));
    else patterns.push(patternOf(part));
  }
  return patterns;
}

function groupOf(parts: readonly Part[]): Syntax.GroupPattern {
  return { type: 'group', patterns: patternsOf(parts) };
}

function patternOf(part: Part): Syntax.Pattern {
  switch (part.kind) {
    case 'triple':
      return { type: 'bgp', triples: [tripleOf(part)] };
    case 'values': {
      const names = part.variables.map((name) => `?${variableOf(name).value}`);
      const rows = part.rows.map((row) => Object.fromEntries(row.map((value, index) => [names[index], termOf(value)])));
      return rows.length ? { type: 'values', values: rows } : patternOf({ kind: 'filter', test: NEVER });
    }
    case 'optional':
    case 'group':
      return { type: part.kind, patterns: patternsOf(part.parts) };
    case 'graph':
      return { type: 'graph', name: termOf(part.graph) as Syntax.IriTerm, patterns: patternsOf(part.parts) };
    case 'union':
      return { type: 'union', patterns: part.options.map(groupOf) };
    case 'filter':
      return { type: 'filter', expression: expressionOf(part.test) };
    case 'bind':
      return { type: 'bind', variable: variableOf(part.variable), expression: expressionOf(part.value) };
    case 'select':
      return { type: 'group', patterns: [selectOf(part)] };
  }
}

const NEVER: Operand = { kind: 'call', operator: '!', args: [allOf([])] };

function tripleOf({ subject, path, object }: Triple): Syntax.Triple {
  return { subject: termOf(subject) as Syntax.IriTerm, predicate: pathOf(path), object: termOf(object) };
}

function pathOf(path: Triple['path']): Syntax.Triple['predicate'] {
  const of = (pathType: string, items: readonly unknown[]): Syntax.PropertyPath =>
    ({ type: 'path', pathType, items }) as Syntax.PropertyPath;
  switch (path.kind) {
    case 'iri':
    case 'variable':
      return Object.assign(termOf(path) as Syntax.IriTerm, { keyword: path.kind === 'iri' && path.value === RDF.type });
    case 'inverse':
      return of('^', [pathOf(path.path)]);
    case 'repeat':
      return of(path.times, [path.path.kind === 'inverse' ? of('|', [pathOf(path.path)]) : pathOf(path.path)]);
    case 'except':
      return of('!', [of('|', path.properties.map(pathOf))]);
    case 'sequence':
    case 'alternative':
      return of(path.kind === 'sequence' ? '/' : '|', path.paths.map(pathOf));
  }
}

function expressionOf(operand: Operand): Syntax.Expression {
  switch (operand.kind) {
    case 'exists':
      return { type: 'operation', operator: operand.negated ? 'notexists' : 'exists', args: [groupOf(operand.parts)] };
    case 'aggregate': {
      const { name, of, distinct, separator } = operand;
      const expression = of ? expressionOf(of) : (term({ termType: 'Wildcard', value: '*' }) as Syntax.Wildcard);
      return { type: 'aggregate', aggregation: name, distinct, expression, separator };
    }
    case 'call':
      return callOf(operand.operator, operand.args.map(expressionOf));
    default:
      return termOf(operand);
  }
}

function callOf(operator: string, args: Syntax.Expression[]): Syntax.Expression {
  if (isIri(operator)) return { type: 'functionCall', function: termOf(iri(operator)) as Syntax.IriTerm, args };
  return { type: 'operation', operator, args: operator === 'in' ? [...args.slice(0, 1), args.slice(1)] : args };
}

function variableOf(name: string): Syntax.VariableTerm {
  if (!VARIABLE.test(name)) throw new InputError(`${JSON.stringify(name)} cannot be the name of a variable.`);
  return term({ termType: 'Variable', value: name }) as Syntax.VariableTerm;
}

function termOf(slot: Slot): Syntax.IriTerm | Syntax.LiteralTerm | Syntax.VariableTerm {
  if (slot.kind === 'variable') return variableOf(slot.name);
  const { value } = slot;
  if (!isValue(slot)) throw new InputError(`${JSON.stringify(value)} cannot be written in a query.`);
  if (slot.kind === 'iri') return term({ termType: 'NamedNode', value }) as Syntax.IriTerm;
  const datatype = term({ termType: 'NamedNode', value: slot.datatype });
  return term({
    termType: 'Literal',
    value: value,
    language: slot.language ?? '',
    datatype,
  }) as Syntax.LiteralTerm;
}

function term(fields: { readonly termType: string; readonly value: string; [field: string]: unknown }): object {
  return {
    ...fields,
    equals: (other?: Readonly<Record<string, unknown>>): boolean =>
      other?.termType === fields.termType && other.value === fields.value,
  };
}
