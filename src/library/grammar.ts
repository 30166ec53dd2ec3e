import { english } from '../language/english/index.ts';
import type { Grammar } from '../language/grammar.ts';
import { languageOf } from '../language/grammars.ts';
import { tagged } from '../rdf/term.ts';

/** A language with no grammar of its own still chooses the labels. */
export async function grammarFor(tag: string = english.language): Promise<Grammar> {
  tagged('', tag);
  return { ...((await languageOf(tag)?.load()) ?? english), language: tag.toLowerCase() };
}
