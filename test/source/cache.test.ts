import { afterEach, expect, it, vi } from 'vitest';
import { ResultCache } from '../../src/source/cache.ts';

const results = (rows) => ({ variables: ['x'], rows: Array(rows).fill({}), cut: false });

afterEach(() => vi.useRealTimers());

it('lets the least recently used result go when it is full', () => {
  const cache = new ResultCache();
  cache.set('first', results(150_000));
  cache.set('second', results(150_000));
  cache.get('first');
  cache.set('third', results(150_000));
  expect(['first', 'second', 'third'].filter((text) => cache.get(text))).toEqual(['first', 'third']);
});

it('keeps nothing that changes by itself, and nothing for ever', () => {
  vi.useFakeTimers();
  const cache = new ResultCache();
  for (const text of ['SELECT (now() AS ?x) {}', 'ASK {}']) cache.set(text, results(1));
  expect([cache.get('SELECT (now() AS ?x) {}'), cache.get('ASK {}')]).toEqual([undefined, results(1)]);
  vi.advanceTimersByTime(11 * 60_000);
  expect(cache.get('ASK {}')).toBeUndefined();
});
