import type { Client } from '../explore/knowledge/client.ts';
import type { Select } from '../plan/plan.ts';
import type { Solution } from '../rdf/term.ts';
import { SourceError } from '../source/source.ts';
import { settled } from './relation.ts';

/** The most rows to hold at once. The embedded store goes through the earlier rows again for each page. */
const PAGE = { endpoint: 10_000, embedded: 100_000 };

/** All the rows of a plan, duplicates included, a page at a time. */
export async function* pagesOf(
  client: Client,
  plan: Select,
  signal?: AbortSignal,
): AsyncGenerator<readonly Solution[]> {
  const { offset = 0, limit = Number.POSITIVE_INFINITY } = plan;
  const { embedded } = client.source.traits;
  const size = embedded ? PAGE.embedded : PAGE.endpoint;
  const isOrdered = Boolean(plan.orderBy?.length);

  // Most frames fit in a page, and then need no sort. The embedded store never does: its order stays the same.
  if (!embedded && !isOrdered && offset === 0 && limit > 0) {
    const { rows, cut } = await client.select({ ...plan, limit: Math.min(limit, size) }, { signal });
    if (!cut && (rows.length < size || limit === size)) return yield rows;
  }

  const stable = embedded && !isOrdered ? plan : settled(plan);
  for (let done = 0, more = limit > 0; more; ) {
    const wanted = Math.min(size, client.cap, limit - done);
    const { rows, cut } = await client.select({ ...stable, offset: offset + done, limit: wanted }, { signal });
    more = rows.length > 0 && (cut || rows.length === wanted) && done + rows.length < limit;
    if ((more || done > 0) && !client.dialect.stableBlanks) checkNoBlanks(rows);
    done += rows.length;
    yield rows;
  }
}

function checkNoBlanks(rows: readonly Solution[]): void {
  if (!rows.some((row) => Object.values(row).some((term) => term?.kind === 'blank'))) return;
  throw new SourceError(
    'refused',
    'The rows take several requests, and a blank node cannot be recognized from one to the next. ' +
      'Filter the blank nodes out, or select other columns.',
  );
}
