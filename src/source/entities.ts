import { isIri } from '../rdf/term.ts';
import { send } from './protocol.ts';
import { type EntitySearch, SourceError } from './source.ts';

/**
 * Asks a Wikibase's wiki for the entities that go by some words. The wiki is found from the endpoint's own address,
 * never from its data, so that what a user types goes only to the site that they chose.
 */
export async function searchEntities(
  endpoint: URL,
  { text, language, type }: EntitySearch,
  signal: AbortSignal,
): Promise<string[]> {
  const url = new URL('/w/api.php', endpoint);
  if (/^query(-\w+)?\.wikidata\.org$/.test(url.hostname)) url.hostname = 'www.wikidata.org';
  const fields = { action: 'wbsearchentities', search: text, language, type, limit: '50', format: 'json', origin: '*' };
  const response = await send({ url }, new URLSearchParams(fields), { signal, follow: true });
  const found: unknown = response.ok ? (await response.json().catch(() => undefined))?.search : undefined;
  if (!Array.isArray(found))
    throw new SourceError('refused', `${url.href} does not search entities (status ${response.status}).`);
  return found.map((entity) => String(entity?.concepturi)).filter(isIri);
}
