// What the compiler must accept and refuse in a user's program. It is compiled, and not run.
import { type Answer, InputError, open, SourceError } from 'querent';
import type { QuerentChange } from 'querent/element';
import { type Frame, frames } from 'querent/frames';

const graph = await open({ files: ['a.ttl', new URL('https://example.org/b.ttl'), new File([], 'c.ttl')] });
const restored = await graph.restore('#q1.');
export const answer: Answer = await (restored.kind === 'built' ? await restored.apply('up') : restored).answer();
export const isOurs = (error: unknown): boolean => error instanceof InputError || error instanceof SourceError;

document.querySelector('querent-builder')?.addEventListener('change', ({ detail }): QuerentChange => detail);

const all = frames(graph);
const cast: Frame<'film' | 'actor'> = all.triples('?film', 'dbo:starring', '?actor');
const counts = cast.groupBy('actor').aggregate({ films: ['count distinct', 'film'], rows: ['count'] });
export const joined: Frame<'film' | 'actor' | 'films' | 'rows'> = cast.join(counts, 'actor', 'full');
export const both: Frame<'film' | 'actor'> = cast.join(cast, ['film', 'actor']);
export const renamed: Frame<'film' | 'star'> = cast.rename('actor', 'star').sort('film', ['star', 'desc']);

/** Names that only a run can tell are let through. */
export function widened(frame: Frame, name: string): Frame {
  return frame.expand(name, 'rdfs:label', `${name} label`).join(frame, name).select(name);
}
widened(cast, 'film');

// @ts-expect-error: a misspelt column
cast.expand('flim', 'dbo:genre', 'genre');
// @ts-expect-error: a clash of names
cast.expand('film', 'dbo:director', 'actor');
// @ts-expect-error: a clash of names
cast.rename('film', 'actor');
// @ts-expect-error: a result named like a key
cast.groupBy('actor').aggregate({ actor: ['count'] });
// @ts-expect-error: a misspelt column
cast.aggregate({ films: ['count', 'flim'] });
// @ts-expect-error: a shared column that is no key
cast.join(cast, 'film');
// @ts-expect-error: a key that one side lacks
cast.join(counts, 'film');
// @ts-expect-error: a dropped column
cast.select('film').filter('actor', 'is', 'iri');
// @ts-expect-error: a column that the summary does not keep
counts.sort('film');
// @ts-expect-error: `in` takes an array
cast.filter('film', 'in', 'x');
// @ts-expect-error: a misspelt column
(await cast.toArray())[0]?.flim;
