import type { Words } from './words/english.ts';

/** The steps of the example questions on the demo. Things are named by local name, which holds in any language. */
export const EXAMPLES: Readonly<Record<keyof Words['demo']['examples'], readonly string[]>> = {
  languages: ['a Country', 'has continent', 'is Europe', 'up', 'has language', 'up', 'has neighbour'],
  largest: ['a Country', 'has city', 'has population', 'highest', 'up', 'first 3'],
  people: ['a Country', 'has continent', 'up', 'has population', 'sum', 'per continent', 'highest'],
  density: ['a Country', 'has area', 'up', 'has population', 'apply /', 'use area', 'as density', 'highest'],
  islands: ['a Country', 'has population', '> 10000000', 'highest', 'up', 'has neighbour', 'not'],
  spoken: ['a Language', 'of language', 'count', 'per language', 'highest'],
};
