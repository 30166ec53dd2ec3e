import type { Answer } from '../explore/answer.ts';
import { exportAnswer } from '../export/index.ts';
import type { About } from '../export/writer.ts';
import { sentenceText } from '../language/grammar.ts';
import { sizeOf } from '../nest/table.ts';
import { encodeLink, type Link } from '../query/link.ts';
import type { Draft } from '../query/tree.ts';
import type { AnswerFlags } from './flags.ts';
import { writeOutput } from './output.ts';
import type { Session } from './session.ts';
import { harmlessLines, note, print } from './terminal.ts';

/** Where `querent serve` puts the app unless told otherwise. */
export const APP = 'http://localhost:4747/';

/** Prints the answer to the whole query, wherever the focus is. The link keeps the focus. */
export async function answerDraft(
  session: Session,
  draft: Draft,
  flags: AnswerFlags,
  view?: Link['view'],
): Promise<void> {
  const { explorer, origin } = session;
  const { query } = draft;
  await explorer.learn(query);
  const answer = await explorer.answer({ query, focus: [] }, { bulk: readsAll(flags) });
  const sentence = sentenceText(explorer.sentence(query));
  const more = flags.format === 'json' && {
    sparql: await explorer.sparql(query),
    link: APP + encodeLink({ origin, draft, view }),
  };
  await printAnswer(session, answer, { sentence, ...more }, flags);
}

export async function answerSparql(session: Session, text: string, flags: AnswerFlags): Promise<void> {
  const { runSparql } = await import('../explore/run.ts');
  const answer = await runSparql(session.explorer, text, { bulk: flags.format !== 'table' });
  const link = flags.format === 'json' ? APP + encodeLink({ origin: session.origin, sparql: text }) : undefined;
  await printAnswer(session, answer, { sparql: answer.sparql, link }, flags);
}

function readsAll({ format, limit }: AnswerFlags): boolean {
  return limit === undefined ? format !== 'table' : limit > 1000;
}

async function printAnswer({ explorer }: Session, answer: Answer, about: About, flags: AnswerFlags): Promise<void> {
  const { format, limit, iris } = flags;
  if (format === 'table') {
    const { printTable } = await import('./table.ts');
    if (about.sentence) await print(`${harmlessLines(about.sentence)}\n\n`);
    return printTable(explorer, answer, flags);
  }
  await writeOutput(exportAnswer(explorer, answer, format, { labels: !iris, limit, about }), flags.output);
  // Nested JSON says so itself; the other formats have no place where a reader would see it.
  if (format === 'json') return;
  const size = sizeOf(answer.table);
  if (limit !== undefined && limit < size) note(`These are the first ${limit} of ${size} outer rows.`);
  if (answer.shortfall) note(answer.shortfall);
}
