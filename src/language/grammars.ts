import { InputError } from '../rdf/errors.ts';
import { english } from './english/index.ts';
import type { Grammar } from './grammar.ts';

export interface Language {
  readonly tag: string;
  /** In the language itself. */
  readonly name: string;
  load(): Promise<Grammar>;
}

/** All but the first are fetched only when they are chosen. */
export const LANGUAGES: readonly Language[] = [
  { tag: 'en', name: 'English', load: async () => english },
  { tag: 'fr', name: 'Français', load: async () => (await import('./french/index.ts')).french },
];

/** The language that a BCP 47 tag asks for, whatever its region: `fr-CA` is French. */
export function languageOf(tag: string): Language | undefined {
  return LANGUAGES.find((language) => language.tag === tag.toLowerCase().split('-')[0]);
}

export async function loadGrammar(tag: string): Promise<Grammar> {
  const language = languageOf(tag);
  if (language) return language.load();
  const known = LANGUAGES.map((other) => other.tag).join(', ');
  throw new InputError(`There is no grammar for the language “${tag}”. Choose one of: ${known}.`);
}
