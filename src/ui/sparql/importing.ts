import { importQuery, NoSentenceError } from '../../explore/explain.ts';
import type { Origin } from '../../query/origin.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import { InputError } from '../../rdf/errors.ts';
import type { Stop } from '../state/session.ts';

/** The sentence for SPARQL or a Sparklis link, on the source that it names, else on `current`. It throws if it has none. */
export function sentenceFor(text: string, current: Origin | undefined): Stop {
  const { draft, origin = current, graphs, notes } = importQuery(text);
  const stop = { origin, draft, notes, sparql: undefined };
  if (!graphs) return stop;
  if (!origin || origin.kind === 'demo') throw new NoSentenceError('FROM on a source that has no named graphs');
  return { ...stop, origin: { ...origin, graphs } };
}

/** The same, but SPARQL that has no sentence is left to run as written, which also shows what is wrong with it. */
export function stopFor(text: string, current: Origin | undefined): Stop {
  try {
    return sentenceFor(text, current);
  } catch (error) {
    if (error instanceof InputError && !isSparklisLink(text)) return { origin: current, sparql: text, notes: [] };
    throw error;
  }
}
