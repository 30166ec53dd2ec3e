import { isIri } from '../../rdf/term.ts';
import { isColumn } from '../columns.ts';
import { type Imported, showing } from '../imported.ts';
import type { Origin } from '../origin.ts';
import { checked } from '../scope.ts';
import type { Node, Query } from '../tree.ts';
import { childrenOf, withChildren } from '../zipper.ts';
import { Ledger } from './ledger.ts';
import { Sequence } from './stages.ts';
import { damaged, parseForm } from './syntax.ts';

/** The query of a Sparklis link, or of its query string, with its endpoint. */
export function importSparklis(link: string): Imported {
  const settings = new URLSearchParams(
    link
      .trim()
      .replace(/^[^=]*[?#]/, '')
      .replace(/#[^=&"]*$/, ''),
  );
  const origin = originOf(settings);
  const ledger = new Ledger(settings.get('wikidata_mode') === 'true');
  const sequence = new Sequence(ledger);
  sequence.add(parseForm(settings.get('sparklis-query') ?? settings.get('query') ?? ''));
  if (!sequence.query.patterns.length) throw damaged('its query has no pattern');
  const sorted = (node: Node): Node => {
    const own = withChildren(node, childrenOf(node).map(sorted));
    const sort = isColumn(own) && ledger.sorts.get(own.id);
    return isColumn(own) && sort ? { ...own, sort } : own;
  };
  const query = showing(checked(sorted(sequence.query) as Query), sequence.columns);
  return { draft: { query, focus: [] }, ...(origin ? { origin } : {}), notes: [...ledger.notes] };
}

function originOf(settings: URLSearchParams): Origin | undefined {
  const written = settings.get('endpoint')?.trim();
  if (!written) return undefined;
  if (!/^https?:\/\//i.test(written)) throw damaged('its endpoint is not a web address');
  const url = written.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
  const graphs = (settings.get('default_graphs') ?? '').split(/\s+/).filter(Boolean);
  if (!graphs.every(isIri)) throw damaged('one of its graphs is not an IRI');
  return { kind: 'endpoint', url, ...(graphs.length ? { graphs } : {}) };
}
