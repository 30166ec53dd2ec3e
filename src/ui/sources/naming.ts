import type { Origin } from '../../query/origin.ts';
import type { Words } from '../words/english.ts';

export function nameOf(origin: Origin, words: Words): string {
  if (origin.kind === 'demo') return words.demo.name;
  if (origin.kind === 'files') return origin.files.map(({ name }) => name).join(', ');
  return origin.url.replace(/^https?:\/\//, '');
}

export function graphsOf(origin: Origin): readonly string[] {
  return origin.kind === 'demo' ? [] : (origin.graphs ?? []);
}
