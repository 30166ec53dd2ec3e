import type * as Syntax from 'sparqljs';
import { NoSentenceError } from '../../query/imported.ts';
import { RDFS } from '../../rdf/namespaces.ts';
import { variable } from '../typed/terms.ts';
import { find, inScope, isAlias, isSelect, isVariable, itemsOf, nameOf, replaced } from '../typed/tree.ts';

const LABEL_SERVICE = 'http://wikiba.se/ontology#label';
const HINTS = 'http://www.bigdata.com/queryHints#';

interface Unlabelled {
  readonly query: Syntax.SelectQuery;
  /** For each variable that held a label, that of its thing. */
  readonly labels: ReadonlyMap<string, string>;
}

/** The query without Wikibase's label service and query hints. A thing stands in the place of its label. */
export function withoutLabelService(written: Syntax.SelectQuery): Unlabelled {
  const services = find(written, isLabelService);
  const query = withoutHints(written);
  if (!services.length) return { query, labels: new Map() };
  const bound = new Set(
    find(query, (node) => node !== query && isSelect(node))
      .flatMap(boundIn)
      .concat(boundIn(query)),
  );
  const labels = new Map(services.flatMap(({ patterns }) => statedLabels(patterns)));
  for (const { value: name } of find(query, isVariable)) {
    const [, thing = '', kind] = /^(.+?)(AltLabel|Label|Description)$/.exec(name) ?? [];
    if (bound.has(name) || !bound.has(thing)) continue;
    if (kind !== 'Label') throw new NoSentenceError(`the label service’s ?${name}`);
    labels.set(name, thing);
  }
  const swapped = <Node>(node: Node): Node =>
    isVariable(node) ? (variable(labels.get(node.value) ?? node.value) as Node) : node;
  const swappedKey = <Key extends { expression: Syntax.Expression }>(key: Key): Key => ({
    ...key,
    expression: swapped(key.expression),
  });
  const items = itemsOf(query).map(swapped);
  const plain: Syntax.SelectQuery = {
    ...query,
    variables: [...new Map(items.map((item) => [nameOf(item), item])).values()],
    group: query.group?.map(swappedKey),
    order: query.order?.map(swappedKey),
  };
  const used = find(plain, isVariable).find(({ value }) => labels.has(value));
  if (used) throw new NoSentenceError(`computing with the label service’s ?${used.value}`);
  return { query: plain, labels };
}

function isLabelService(node: unknown): node is Syntax.ServicePattern {
  const pattern = node as Syntax.Pattern | undefined;
  return pattern?.type === 'service' && pattern.name.value === LABEL_SERVICE;
}

function boundIn(node: unknown): string[] {
  if (!isSelect(node)) return [];
  return [...inScope(node.where ?? []), ...itemsOf(node).filter(isAlias).map(nameOf)];
}

function statedLabels(patterns: readonly Syntax.Pattern[]): [label: string, thing: string][] {
  const triples = patterns.flatMap((pattern) => (pattern.type === 'bgp' ? pattern.triples : []));
  return triples.flatMap(({ subject, predicate, object }): [string, string][] => {
    if (!isVariable(object)) return [];
    if (isVariable(subject) && 'value' in predicate && predicate.value === RDFS.label)
      return [[object.value, subject.value]];
    throw new NoSentenceError(`the label service’s ?${object.value}`);
  });
}

/** Hints only tell the engine in what order to work. */
function withoutHints(query: Syntax.SelectQuery): Syntax.SelectQuery {
  return replaced(query, (node) => {
    if (isLabelService(node)) return { type: 'bgp', triples: [] };
    const pattern = node as Syntax.Pattern;
    if (pattern.type !== 'bgp') return undefined;
    return { ...pattern, triples: pattern.triples.filter(({ subject }) => !subject.value.startsWith(HINTS)) };
  });
}
