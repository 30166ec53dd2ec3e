import type { Words } from './words/english.ts';

export interface Example {
  readonly steps: readonly string[];
  /** The view of its answer, if that is not the table. */
  readonly show?: keyof Words['views'];
}

/** The example questions on the demo. Things are named by local name, which holds in any language. */
export const EXAMPLES: Readonly<Record<keyof Words['demo']['examples'], Example>> = {
  languages: { steps: ['a Country', 'has continent', 'is Europe', 'up', 'has language', 'up', 'has neighbour'] },
  largest: { steps: ['a Country', 'has city', 'has population', 'highest', 'up', 'first 3'] },
  people: { steps: ['a Country', 'has continent', 'up', 'has population', 'sum', 'per continent', 'highest'] },
  density: { steps: ['a Country', 'has area', 'up', 'has population', 'apply /', 'use area', 'as density', 'highest'] },
  islands: { steps: ['a Country', 'has population', '> 10000000', 'highest', 'up', 'has neighbour', 'not'] },
  spoken: { steps: ['a Language', 'of language', 'count', 'per language', 'highest'] },
  cities: { steps: ['a City', 'has population', '> 3000000', 'up', 'has lat', 'up', 'has long'], show: 'map' },
  areas: { steps: ['a Country', 'has continent', 'is South America', 'up', 'has area', 'highest'], show: 'chart' },
};
