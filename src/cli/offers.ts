import type { Suggestion } from '../explore/suggestion.ts';
import { sentenceText } from '../language/grammar.ts';
import type { Draft } from '../query/tree.ts';
import { drawGrid, type GridLine } from './grid.ts';
import type { Session } from './session.ts';
import { harmless, harmlessLines, note, print, roomOnScreen } from './terminal.ts';

/** Prints every step that can come next. */
export async function printSuggestions({ explorer }: Session, draft: Draft, format: 'table' | 'json'): Promise<void> {
  await explorer.learn(draft.query);
  const { items, partial } = await explorer.suggest(draft, { limit: Number.POSITIVE_INFINITY });
  const sentence = sentenceText(explorer.sentence(draft.query));
  const offered = items.filter((item) => item.step);

  if (format === 'json') {
    const suggestions = offered.map(({ line, text, count, estimate }) => ({ step: line, text, count, estimate }));
    await print(`${harmlessLines(JSON.stringify({ sentence, suggestions }, null, 2))}\n`);
  } else {
    const sections = [...new Set(offered.map((item) => item.section))];
    const blocks = sections.map((section) => offered.filter((item) => item.section === section).map(lineOf));
    const lines = drawGrid({ headers: ['', 'step', 'reads as', 'count'], spans: [], blocks }, roomOnScreen());
    await print(`${harmlessLines(sentence)}\n\n${[...lines].join('\n')}\n`);
  }
  if (partial.length) note(`The source has more ${partial.join(' and ')} than it would list. A step can name any.`);
}

function lineOf({ section, line, text, count, estimate }: Suggestion, index: number): GridLine {
  return [
    index === 0 ? { text: section, faint: true } : undefined,
    { text: harmless(line) },
    { text: harmless(text) },
    count === undefined ? undefined : { text: count.toLocaleString('en') + (estimate ? '+' : ''), right: true },
  ];
}
