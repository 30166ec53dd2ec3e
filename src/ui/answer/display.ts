import type { Explorer } from '../../explore/explorer.ts';
import type { ColumnName } from '../../language/grammar.ts';
import { spelledOut, type Term } from '../../rdf/term.ts';

const PICTURE = /\.(avif|gif|jpe?g|png|svg|webp)$/i;

/** The term as a person reads it. A blank node that the data does not name has no text. */
export function textOf(explorer: Explorer, term: Term, column?: ColumnName): string | undefined {
  if (term.kind === 'literal') return explorer.grammar.literal(term, column);
  const label = explorer.label(term);
  if (term.kind === 'blank') return label.startsWith('_:') ? undefined : label;
  // The end of `mailto:…` or `urn:isbn:…` makes little sense alone.
  return !/[/#]/.test(term.value) && label === spelledOut(term.value) ? term.value : label;
}

/** Where a browser may be sent for a term: only to an IRI on the web. */
export function addressOf(term: Term): URL | undefined {
  return term.kind === 'iri' && /^https?:\/\//i.test(term.value) && URL.canParse(term.value)
    ? new URL(term.value)
    : undefined;
}

/** The address of a thumbnail, if the term is a picture. A MediaWiki scales its files when asked. */
export function thumbnailOf(term: Term): string | undefined {
  const url = addressOf(term);
  if (!url || !PICTURE.test(url.pathname) || /\/wiki\/[^/]+$/.test(url.pathname)) return undefined;
  if (url.pathname.includes('/Special:FilePath/')) url.searchParams.set('width', '120');
  return url.href;
}
