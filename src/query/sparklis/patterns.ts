import { type Iri, iri } from '../../rdf/term.ts';
import type { Clause, ColumnId, PropertyPath, Thing } from '../tree.ts';
import { constraintOf, termOf } from './expressions.ts';
import { type Ledger, type OpenThing, unknown } from './ledger.ts';
import { type Form, formAt, formsIn, formsWithin, optionAt, textAt } from './syntax.ts';

const WIKIDATA = 'http://www.wikidata.org/prop/';
const WIKIBASE = 'http://wikiba.se/ontology#';

const STATEMENTS =
  'A qualifier that is optional or denied is read on the same statement as the value. Sparklis looks at every ' +
  'statement with that value, so its rows may differ.';

/** The patterns of a `Return`. */
export function patternsOf(ledger: Ledger, phrase: Form): Thing[] {
  if (phrase.name === 'NAnd') return formsIn(phrase).flatMap((part) => patternsOf(ledger, part));
  return [described(ledger, phrase)];
}

function described(ledger: Ledger, phrase: Form): OpenThing {
  const thing = ledger.thing();
  thing.clauses.push(...being(ledger, phrase, thing.id, true));
  return thing;
}

/** Sparklis has "and", "or", "maybe" and "not" for each kind of phrase, told apart by a first letter. */
function connected(form: Form, prefix: string, read: (form: Form) => Clause[]): Clause[] {
  const within = (part: Form): Clause[] => connected(part, prefix, read);
  const one = (part: Form): Clause => {
    const [only = { kind: 'open' }, ...others] = within(part);
    return others.length ? { kind: 'and', clauses: [only, ...others] } : only;
  };
  switch (form.name) {
    case `${prefix}And`:
      return formsIn(form).flatMap(within);
    case `${prefix}Or`:
      return form.args.length ? [{ kind: 'or', clauses: formsIn(form).map(one) }] : [];
    case `${prefix}Maybe`:
    case `${prefix}Not`: {
      const clause = one(formAt(form, 0));
      return clause.kind === 'open' ? [] : [{ kind: form.name.endsWith('Not') ? 'not' : 'optional', clause }];
    }
    default:
      return read(form);
  }
}

/** The clauses by which a column is what a noun phrase says. With `isOwn`, the phrase also brings the column in. */
function being(ledger: Ledger, phrase: Form, id: ColumnId, isOwn: boolean): Clause[] {
  return connected(phrase, 'N', (form) => {
    if (form.name === 'AnAggreg') {
      ledger.inline.push({ aggregate: form, of: id });
      if (formAt(form, 4).name === 'AnAggreg') throw unknown({ name: 'AnAggreg of an AnAggreg', args: [] });
      return being(ledger, formAt(form, 4), id, isOwn);
    }
    if (form.name !== 'Det') throw unknown(form);
    return [...headed(ledger, formAt(form, 0), id, isOwn), ...saying(ledger, optionAt(form, 1), id)];
  });
}

function headed(ledger: Ledger, head: Form, id: ColumnId, isOwn: boolean): Clause[] {
  if (head.name === 'Term') return [{ kind: 'is', values: [termOf(formAt(head, 0))] }];
  if (head.name === 'The') return [{ kind: 'same', column: ledger.columnOf(formAt(head, 0)) }];
  if (head.name !== 'An') throw unknown(head);
  // The oldest links give their things no numbers.
  const number = head.args.length > 2 ? formAt(head, 0) : undefined;
  if (isOwn) ledger.declare(id, number, formAt(head, -2));
  else if (number) ledger.alias(id, number);
  const noun = formAt(head, -1);
  return noun.name === 'Class' ? [classClause(ledger, noun)] : [];
}

function classClause({ isWikidata }: Ledger, form: Form): Clause {
  return { kind: 'class', classes: [iriAt(form, 0)], ...(isWikidata ? { via: iri(`${WIKIDATA}direct/P31`) } : {}) };
}

function iriAt(form: Form, position: number): Iri {
  return iri(textAt(form, position));
}

/** A clause for each thing of a noun phrase. */
function leading(ledger: Ledger, phrase: Form, clause: (thing: Thing) => Clause): Clause[] {
  return connected(phrase, 'N', (form) => [clause(described(ledger, form))]);
}

function linkTo(property: PropertyPath, isInverse = false): (thing: Thing) => Clause {
  return (thing) => ({ kind: 'link', property, ...(isInverse ? { inverse: true } : {}), thing });
}

/** The clauses of a relative clause about a column. */
export function saying(ledger: Ledger, relative: Form | undefined, id: ColumnId): Clause[] {
  return relative ? connected(relative, '', (form) => said(ledger, form, id)) : [];
}

function said(ledger: Ledger, form: Form, id: ColumnId): Clause[] {
  switch (form.name) {
    case 'IsThere':
      return [];
    case 'Is':
      return being(ledger, formAt(form, 0), id, false);
    case 'Type':
      return [classClause(ledger, form)];
    case 'Has':
    case 'IsOf':
      return leading(ledger, formAt(form, 1), linkTo(iriAt(form, 0), form.name === 'IsOf'));
    case 'Rel': {
      const manner = formsWithin(formAt(form, 1)).map(({ name }) => name);
      const property = iriAt(form, 0);
      const path: PropertyPath = manner.includes('Transitive')
        ? { kind: 'repeat', path: property, times: '+' }
        : property;
      return leading(ledger, formAt(form, 2), linkTo(path, manner.includes('Bwd')));
    }
    case 'Pred':
      return statement(ledger, formAt(form, 0), formAt(form, 1), formAt(form, 2));
    case 'Hier':
    case 'HierPred': {
      const isOld = form.name === 'Hier';
      const path = isOld ? iriAt(form, 1) : pathOf(formAt(form, 1));
      const isInverse = formsWithin(formAt(form, 2)).some(({ name }) => name === (isOld ? 'Bwd' : 'O'));
      const links = leading(ledger, formAt(form, 4), linkTo({ kind: 'repeat', path, times: '*' }, isInverse));
      // With nothing said of its top, a hierarchy only changes how Sparklis lists values.
      return links.filter((link) => link.kind !== 'link' || link.thing.clauses.length > 0);
    }
    case 'Triple':
      return anyProperty(ledger, form, id);
    case 'LatLong':
    case 'LatLong3':
      return position(ledger, form);
    case 'Search':
    case 'Filter':
    case 'Filter2':
    case 'Constr':
      return constraintOf(
        ledger,
        formAt(form, 0),
        id,
        form.name === 'Filter2' && formAt(form, 1).name === 'OnlyLiterals',
      );
    default:
      throw unknown(form);
  }
}

/** The way from the subject of a predicate to its object. */
function pathOf(predicate: Form): PropertyPath {
  const first = iriAt(predicate, 0);
  if (predicate.name === 'Prop') return first;
  if (predicate.name !== 'EO' && predicate.name !== 'SO') throw unknown(predicate);
  return {
    kind: 'sequence',
    paths: [predicate.name === 'EO' ? first : { kind: 'inverse', path: first }, iriAt(predicate, 1)],
  };
}

/** A predicate with a subject, an object and qualifiers, which all hang from one statement. */
function statement(ledger: Ledger, role: Form, predicate: Form, complements: Form): Clause[] {
  if (predicate.name === 'Class') return [classClause(ledger, predicate)];
  const roles = complements.name === 'CCons' ? [role, formAt(complements, 0), formAt(complements, 2)] : [];
  if (['S O CNil', 'O S CNil'].includes(roles.map(({ name }) => name).join(' '))) {
    return leading(ledger, formAt(complements, 1), linkTo(pathOf(predicate), role.name === 'O'));
  }
  if (predicate.name !== 'EO' && predicate.name !== 'SO') throw unknown(predicate);
  const toward = (part: Form, isBack: boolean): ((thing: Thing) => Clause) => {
    const property = part.name === 'Q' ? iriAt(part, 0) : iriAt(predicate, part.name === 'S' ? 0 : 1);
    return linkTo(property, isBack !== (part.name === 'S' && predicate.name === 'EO'));
  };
  const read = (list: Form): Clause[] =>
    connected(list, 'C', (form) => {
      if (form.name === 'CNil') return [];
      if (form.name !== 'CCons') throw unknown(form);
      return [...leading(ledger, formAt(form, 1), toward(formAt(form, 0), false)), ...read(formAt(form, 2))];
    });
  const node = ledger.thing();
  node.clauses.push(...read(complements));
  if (node.clauses.some(({ kind }) => kind === 'not' || kind === 'optional')) ledger.notes.add(STATEMENTS);
  return [toward(role, true)(node)];
}

/** `Triple` gives the place of the column in a triple, then the two other places in order. */
function anyProperty(ledger: Ledger, form: Form, id: ColumnId): Clause[] {
  const [role, first, second] = [formAt(form, 0).name, formAt(form, 1), formAt(form, 2)];
  if (role !== 'P') {
    const property = described(ledger, role === 'S' ? first : second);
    const thing = described(ledger, role === 'S' ? second : first);
    return [{ kind: 'relation', property, ...(role === 'S' ? {} : { inverse: true }), thing }];
  }
  const [subject, property] = [described(ledger, first), ledger.thing()];
  property.clauses.push({ kind: 'same', column: id });
  subject.clauses.push({ kind: 'relation', property, thing: described(ledger, second) });
  return [{ kind: 'there', thing: subject }];
}

function position(ledger: Ledger, form: Form): Clause[] {
  const way = form.name === 'LatLong' ? form : formAt(form, 0);
  const node = way.name === 'Wikidata' ? ledger.thing() : undefined;
  const links = ['geoLatitude', 'geoLongitude'].map((name, index) => {
    const thing = ledger.thing();
    ledger.alias(thing.id, formAt(form, index - 2));
    ledger.hidden.delete(thing.id);
    return linkTo(node ? iri(WIKIBASE + name) : iriAt(way, index))(thing);
  });
  node?.clauses.push(...links);
  const paths = [iri(`${WIKIDATA}P625`), iri(`${WIKIDATA}statement/value/P625`)];
  return node ? [linkTo({ kind: 'sequence', paths })(node)] : links;
}
