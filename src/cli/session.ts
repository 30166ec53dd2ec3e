import { Explorer } from '../explore/explorer.ts';
import type { OpenOptions } from '../library/api.ts';
import { grammarFor } from '../library/grammar.ts';
import { NODE } from '../library/node-host.ts';
import type { Session } from '../library/queries.ts';
import { isWebAddress, openSource } from '../library/sources.ts';
import type { Origin } from '../query/origin.ts';
import { InputError } from '../rdf/errors.ts';
import { credentialsOf } from './credentials.ts';
import type { QuestionFlags } from './flags.ts';

export type { Session };

/** Does some work on the source that the flags name, else on the link's, else on the demo. */
export async function inSession(
  flags: QuestionFlags,
  linked: Origin | undefined,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const { timeout, encoding, language } = flags;
  const { source, origin } = await openSource(NODE, {
    timeout,
    encoding,
    ...placeOf(flags, linked ?? { kind: 'demo' }),
  });
  try {
    await work({ explorer: await Explorer.open(source, await grammarFor(language)), origin });
  } finally {
    source.close();
  }
}

function placeOf({ endpoint, data, graph: graphs }: QuestionFlags, linked: Origin): OpenOptions {
  if (endpoint !== undefined) return { endpoint, graphs, credentials: credentialsOf(process.env) };
  if (data) return { files: data, graphs: graphs ?? (linked.kind === 'files' ? linked.graphs : undefined) };
  switch (linked.kind) {
    case 'endpoint':
      return { endpoint: linked.url, graphs: graphs ?? linked.graphs };
    case 'files': {
      const files = linked.files.flatMap(({ url }) => (url && isWebAddress(url) ? [url] : []));
      if (files.length === linked.files.length) return { files, graphs: graphs ?? linked.graphs };
      const names = linked.files.map((file) => file.name).join(', ');
      throw new InputError(`This link asks about local data (${names}). Say where it is with --data FILE.`);
    }
    case 'demo':
      if (graphs) throw new InputError('--graph needs --endpoint or --data.');
      return { encoding: undefined };
  }
}
