import type { Grammar } from '../../language/grammar.ts';
import { loadGrammar } from '../../language/grammars.ts';
import { english, type Words } from './english.ts';

/** All that speaks one language: the sentence's grammar and the interface's words. */
export interface Locale {
  readonly grammar: Grammar;
  readonly words: Words;
}

const WORDS: Readonly<Record<string, () => Promise<Words>>> = {
  fr: async () => (await import('./french.ts')).french,
};

/** For a tag of `LANGUAGES`. A grammar with no words of its own here gets the English interface. */
export async function loadLocale(tag: string): Promise<Locale> {
  const [grammar, words = english] = await Promise.all([loadGrammar(tag), WORDS[tag]?.()]);
  return { grammar, words };
}
