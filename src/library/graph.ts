import { Explorer } from '../explore/explorer.ts';
import type { Grammar } from '../language/grammar.ts';
import { decodeLink } from '../query/link.ts';
import { EMPTY_DRAFT } from '../query/tree.ts';
import { InputError } from '../rdf/errors.ts';
import type { Source } from '../source/source.ts';
import type { Graph, OpenOptions } from './api.ts';
import { grammarFor } from './grammar.ts';
import { questionAfter, type Session, typedQuery } from './queries.ts';
import { type Host, type Opened, openSource } from './sources.ts';

const OPTIONS: readonly string[] = [
  'files',
  'text',
  'endpoint',
  'graphs',
  'language',
  'encoding',
  'credentials',
  'timeout',
  'signal',
] satisfies (keyof OpenOptions)[];

const sources = new WeakMap<Graph, Source>();

export async function openGraph(host: Host, options: OpenOptions): Promise<Graph> {
  // A slip here would otherwise open the demo, and answer from the wrong data.
  const stray = typeof options === 'object' ? Object.keys(options).find((key) => !OPTIONS.includes(key)) : options;
  if (stray !== undefined) throw new InputError(`“${stray}” is not an option. Choose from: ${OPTIONS.join(', ')}.`);
  const grammar = await grammarFor(options.language);
  const opened = await openSource(host, options);
  const graph = graphOf(opened, grammar);
  sources.set(graph, opened.source);
  return graph;
}

export function sourceOf(graph: Graph): Source {
  const source = sources.get(graph);
  if (!source) throw new InputError('This is not a graph. Give the one that `await open()` gives.');
  return source;
}

function graphOf({ source, origin }: Opened, grammar: Grammar): Graph {
  // Frames need no explorer, so it waits for the first query.
  let explorer: Explorer | undefined;
  async function session(signal?: AbortSignal): Promise<Session> {
    explorer ??= await Explorer.open(source, grammar, signal);
    return { explorer, origin };
  }
  return {
    ask: async (steps = [], { signal } = {}) => questionAfter(await session(signal), EMPTY_DRAFT, steps, signal),
    query: async (sparql) => typedQuery(await session(), sparql),
    async restore(link, { signal } = {}) {
      const { draft = EMPTY_DRAFT, sparql } = decodeLink(link);
      if (sparql !== undefined) return typedQuery(await session(signal), sparql);
      return questionAfter(await session(signal), draft, [], signal);
    },
    close: () => source.close(),
  };
}
