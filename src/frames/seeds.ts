import { Client } from '../explore/knowledge/client.ts';
import { type JsonTerm, termJson } from '../export/terms.ts';
import { InputError } from '../rdf/errors.ts';
import { RDF } from '../rdf/namespaces.ts';
import { type Iri, iri, literal } from '../rdf/term.ts';
import type { Source } from '../source/source.ts';
import { WELL_KNOWN_PREFIXES } from '../sparql/prefixes.ts';
import type * as Api from './api.ts';
import { checkNames } from './checks.ts';
import { Frame, type Home } from './frame.ts';
import { type Place, seed } from './tree.ts';
import { iriNamed, termFrom } from './values.ts';

export function seedsOf(source: Source, declared: Readonly<Record<string, string>> = {}): Api.Seeds {
  for (const base of Object.values(declared)) iri(base);
  const prefixes = new Map(Object.entries({ ...WELL_KNOWN_PREFIXES, ...declared }));
  return seedsIn({ client: new Client(source), prefixes });
}

function seedsIn(home: Home): Api.Seeds {
  const named = (name: Api.IriText): Iri => iriNamed(name, home.prefixes);
  const frameOf = <Column extends string>(...pattern: [Place, Place, Place]): Api.Frame<Column> =>
    new Frame(home, seed(pattern, home.graph));

  const place = (part: string | JsonTerm): Place => {
    if (typeof part !== 'string') return termFrom(part);
    return part.startsWith('?') ? part.slice(1) : named(part);
  };
  const node = (part: string | JsonTerm): Place => {
    const found = place(part);
    if (typeof found === 'string' || found.kind === 'iri') return found;
    throw new InputError(`“${found.value}” is a literal, which can stand only last in a triple.`);
  };

  return {
    instances(type, column) {
      checkNames([column]);
      return frameOf(column, iri(RDF.type), named(type));
    },
    pairs(property, subject, object) {
      checkNames([subject, object]);
      return frameOf(subject, named(property), object);
    },
    triples: (subject, property, object) => frameOf(node(subject), node(property), place(object)),
    classes: () =>
      frameOf<'thing' | 'class'>('thing', iri(RDF.type), 'class')
        .groupBy('class')
        .aggregate({ count: ['count'] })
        .sort(['count', 'desc']),
    properties(type) {
      const all = frameOf<'thing' | 'property' | 'value'>('thing', 'property', 'value');
      const some = type === undefined ? all : frameOf<'thing'>('thing', iri(RDF.type), named(type)).join(all, 'thing');
      return some
        .groupBy('property')
        .aggregate({ count: ['count'] })
        .sort(['count', 'desc']);
    },
    from: (graph) => seedsIn({ ...home, graph: named(graph) }),
    iri: (name) => termJson(named(name)),
    literal: (text, datatype) => termJson(literal(text, named(datatype).value)),
  };
}
