import type { Phrase, Sentence } from '../../language/grammar.ts';
import type { Path } from '../../query/tree.ts';
import { isWithin } from '../../query/zipper.ts';
import { same } from '../state/same.ts';

/** Phrases in a row that speak of the same node. They make one button. */
export interface Run extends Pick<Phrase, 'path' | 'covers'> {
  readonly phrases: Phrase[];
}

export function runsOf(phrases: readonly Phrase[]): Run[] {
  const runs: Run[] = [];
  for (const phrase of phrases) {
    const last = runs.at(-1);
    if (last && same(last.path, phrase.path) && same(last.covers, phrase.covers)) last.phrases.push(phrase);
    else runs.push({ path: phrase.path, covers: phrase.covers, phrases: [phrase] });
  }
  return runs;
}

export const textOf = (run: Run): string => run.phrases.map(({ text }) => text).join('');
export const hasWords = (run: Run): boolean => /[^\s,.;:()]/.test(textOf(run));

/** The runs that stand for the focus: its own or, where it has no words of its own, those of its parts. */
export function runsAt(runs: readonly Run[], focus: Path): Run[] {
  const own = runs.filter(({ path, covers }) => same(path, focus) || same(covers, focus));
  if (own.length) return own;
  const parts = runs.filter(({ path, covers }) => isWithin(covers ?? path, focus));
  return parts.length ? parts : runs.filter(({ path }) => same(path, focus.slice(0, -1)));
}

/** The part before or after the focus, in the order in which the sentence first speaks of each. */
export function neighbourOf(sentence: Sentence, focus: Path, by: number): Path | undefined {
  const runs = sentence.flatMap(({ phrases }) => runsOf(phrases)).filter(hasWords);
  const parts = [...new Map(runs.map(({ path }) => [path.join(), path])).values()];
  const here = runsAt(runs, focus)[0]?.path;
  return parts[parts.findIndex((path) => same(path, here)) + by];
}
