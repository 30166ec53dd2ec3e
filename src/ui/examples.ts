import type { Words } from './words/english.ts';

/** The steps of the example questions on the demo. Things are named by local name, which holds in any language. */
export const EXAMPLES: Readonly<Record<keyof Words['demo']['examples'], readonly string[]>> = {
  languages: ['a Country', 'has continent', 'is Europe', 'up', 'up', 'has language', 'up', 'up', 'has neighbour'],
  largest: ['a Country', 'has city', 'has population', 'highest', 'up', 'up', 'first 3'],
  people: ['a Country', 'has continent', 'up', 'up', 'has population', 'sum', 'per continent', 'highest'],
  density: ['a Country', 'has area', 'up', 'up', 'has population', 'apply /', 'use area', 'as density', 'highest'],
  islands: ['a Country', 'has population', '> 10000000', 'highest', 'up', 'up', 'has neighbour', 'not'],
  spoken: ['a Language', 'of language', 'count', 'per language', 'highest'],
};
