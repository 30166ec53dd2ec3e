import { explainAlone, type Imported, importQuery } from '../explore/explain.ts';
import { sentenceText } from '../language/grammar.ts';
import { grammarFor } from '../library/grammar.ts';
import { decodeLink, encodeLink, isLink, type Link } from '../query/link.ts';
import type { Origin } from '../query/origin.ts';
import { isSparklisLink } from '../query/sparklis/address.ts';
import { InputError } from '../rdf/errors.ts';
import { APP } from './answering.ts';
import type { QuestionFlags } from './flags.ts';
import { readQueryFile } from './query-file.ts';
import { inSession, type Session } from './session.ts';
import { dim, harmlessLines, print } from './terminal.ts';

type Flags = QuestionFlags & { readonly format: 'table' | 'json' };

type Outcome =
  | { readonly sentence: string; readonly sparql: string; readonly link: string; readonly notes?: readonly string[] }
  | { readonly error: string };

/** Prints something for every input, and only then fails if one of them has no sentence. */
export async function printExplanations(inputs: readonly string[], flags: Flags): Promise<void> {
  const errors: string[] = [];
  const printAll = async (session?: Session): Promise<void> => {
    for (const [index, input] of inputs.entries()) {
      const outcome = await outcomeOf(input, flags, session);
      if ('error' in outcome) errors.push(outcome.error);
      if (flags.format === 'json') await print(`${harmlessLines(JSON.stringify(outcome))}\n`);
      else if (inputs.length > 1) await print(`${index ? '\n' : ''}${dim(harmlessLines(input))}\n${textOf(outcome)}\n`);
      else if (!('error' in outcome)) await print(`${textOf(outcome)}\n`);
    }
  };
  await (flags.data || flags.endpoint !== undefined ? inSession(flags, undefined, printAll) : printAll());
  const [error] = errors;
  if (error === undefined) return;
  throw new InputError(inputs.length > 1 ? `No sentence for ${errors.length} of ${inputs.length} inputs.` : error);
}

function textOf(outcome: Outcome): string {
  if ('error' in outcome) return harmlessLines(outcome.error);
  const notes = (outcome.notes ?? []).map((note) => `Note: ${note}`);
  return harmlessLines([outcome.sentence, '', ...notes, outcome.link].join('\n'));
}

async function outcomeOf(input: string, flags: Flags, session: Session | undefined): Promise<Outcome> {
  try {
    const { draft, origin, graphs, view, notes } = await read(input);
    const { query } = draft;
    const { sparql, sentence } = session
      ? { sparql: await session.explorer.sparql(query), sentence: session.explorer.sentence(query) }
      : explainAlone(query, await grammarFor(flags.language));
    const link = APP + encodeLink({ origin: narrowed(session?.origin ?? origin, graphs), draft, view });
    return { sentence: sentenceText(sentence), sparql, link, ...(notes.length ? { notes } : {}) };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

async function read(input: string): Promise<Imported & Pick<Link, 'view'>> {
  if (isSparklisLink(input)) return importQuery(input);
  if (/\.(rq|sparql)$/i.test(input) || !isLink(input)) return importQuery(await readQueryFile(input));
  const { origin, draft, sparql, view } = decodeLink(input);
  if (sparql !== undefined) return { ...importQuery(sparql), origin };
  if (!draft) throw new InputError('This link holds no query.');
  return { draft, origin, view, notes: [] };
}

/** As in SPARQL's protocol, graphs that were chosen with the source go before those of FROM. */
function narrowed(origin: Origin | undefined, graphs: readonly string[] | undefined): Origin | undefined {
  return origin && origin.kind !== 'demo' ? { ...origin, graphs: origin.graphs ?? graphs } : origin;
}
