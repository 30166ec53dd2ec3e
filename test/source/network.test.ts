import { afterEach, expect, it, vi } from 'vitest';
import { unreachable } from '../../src/source/network.ts';

afterEach(() => vi.unstubAllGlobals());

it('tells mixed content from CORS on a page served over HTTPS', () => {
  vi.stubGlobal('location', new URL('https://example.org/app/'));
  const message = (url) => unreachable(new URL(url), new TypeError('Failed to fetch'), 'Use the relay.').message;
  expect(message('http://example.net/sparql?key=secret')).toMatch(
    /^Cannot reach \S+\/sparql: .*mixed content.*relay\.$/,
  );
  expect(message('http://localhost:3030/sparql')).toContain('(CORS). Use the relay.');
  expect(message('https://example.net/sparql')).toContain('(CORS). Use the relay.');
});
