import type { Answer, AnswerOptions } from '../explore/answer.ts';
import type { Explorer } from '../explore/explorer.ts';
import { exportAnswer, FORMATS, type Format } from '../export/index.ts';
import { oneOf, wholeNumber } from '../frames/checks.ts';
import { sentenceText } from '../language/grammar.ts';
import { encodeLink } from '../query/link.ts';
import type { Origin } from '../query/origin.ts';
import type { Draft } from '../query/tree.ts';
import { SourceError } from '../source/source.ts';
import type * as Api from './api.ts';

export interface Session {
  readonly explorer: Explorer;
  /** The source, as a link stores it. */
  readonly origin: Origin;
}

/** With more outer rows than this, large pages pay. */
const FEW = 1000;

export async function questionAfter(
  session: Session,
  start: Draft,
  steps: string | readonly string[],
  signal?: AbortSignal,
): Promise<Api.Question> {
  const { explorer, origin } = session;
  const draft = await explorer.follow([steps].flat(), start, signal);
  const { query } = draft;
  await explorer.learn(query, signal);
  return {
    kind: 'built',
    sentence: sentenceText(explorer.sentence(query)),
    apply: (more, options) => questionAfter(session, draft, more, options?.signal),
    async suggest(options) {
      const { items, partial } = await explorer.suggest(draft, options);
      const suggestions = items.flatMap(({ step, line, text, count, estimate }) =>
        step ? [{ step: line, text, ...(count !== undefined && { count }), ...(estimate && { estimate }) }] : [],
      );
      return { suggestions, complete: partial.length === 0 };
    },
    sparql: (options) => explorer.sparql(query, options?.signal),
    link: () => encodeLink({ origin, draft }),
    ...readers(explorer, (options) => explorer.answer({ query, focus: [] }, options)),
  };
}

export async function typedQuery({ explorer, origin }: Session, text: string): Promise<Api.TypedQuery> {
  const { runSparql, standardSparql } = await import('./typed.ts');
  const sparql = standardSparql(text);
  return {
    kind: 'typed',
    sparql: async () => sparql,
    link: () => encodeLink({ origin, sparql: text }),
    ...readers(explorer, (options) => runSparql(explorer, text, options)),
  };
}

export function readers(
  labeller: Pick<Explorer, 'label' | 'loadLabels'>,
  fetchAnswer: (options: AnswerOptions) => Promise<Answer>,
): Pick<Api.Query, 'answer' | 'export'> {
  async function* pieces(format: Format, options: Api.AnswerOptions = {}): AsyncGenerator<string | Uint8Array> {
    const { labels, signal, limit = Number.POSITIVE_INFINITY } = options;
    oneOf(format, Object.keys(FORMATS), 'format');
    if (limit !== Number.POSITIVE_INFINITY) wholeNumber(limit, 'limit');
    const answer = await fetchAnswer({ signal, bulk: limit > FEW });
    // Only nested JSON would tell its reader.
    if (answer.shortfall && format !== 'json') throw new SourceError('refused', answer.shortfall);
    yield* exportAnswer(labeller, answer, format, { labels, limit, signal });
  }
  return {
    async answer(options) {
      let text = '';
      for await (const piece of pieces('json', options)) text += piece;
      return JSON.parse(text);
    },
    async *export(format, options) {
      const encoder = new TextEncoder();
      for await (const piece of pieces(format, options))
        yield typeof piece === 'string' ? encoder.encode(piece) : piece;
    },
  };
}
