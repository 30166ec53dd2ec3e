import { InputError, messageOf } from '../rdf/errors.ts';
import { SourceError } from './source.ts';

export type Credentials = { readonly user: string; readonly password: string } | { readonly token: string };

export interface Address {
  /** Free of credentials, so fit for a message or a link. */
  readonly url: URL;
  /** The value of the Authorization header, where `user:password@` was typed. */
  readonly authorization?: string;
}

/** In a page, a path that starts with `/` or `.` is taken from the page's own address. */
export function parseAddress(text: string): Address {
  const base = /^[./]/.test(text) ? globalThis.document?.baseURI : undefined;
  const url = URL.canParse(text.trim(), base) ? new URL(text.trim(), base) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    const shown = JSON.stringify(text.replace(/^(\w+:\/\/)?.*@/s, '$1'));
    throw new InputError(`${shown} is not a web address. Give it in full, as in https://example.org/sparql.`);
  }
  const [user, password] = [unescaped(url.username), unescaped(url.password)];
  url.username = url.password = url.hash = '';
  return user || password ? { url, authorization: authorizationOf({ user, password }) } : { url };
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A stray % is part of the password.
  }
}

export function authorizationOf(credentials: Credentials): string {
  if ('token' in credentials) {
    const token = credentials.token.trim();
    if (!/^[!-~]+$/.test(token)) throw new InputError('A token is one word of ASCII letters, digits and signs.');
    return `Bearer ${token}`;
  }
  const bytes = new TextEncoder().encode(`${credentials.user}:${credentials.password}`);
  return `Basic ${btoa(String.fromCharCode(...bytes))}`;
}

/** The address of the page that this runs in, if it runs in one. */
export function page(): Location | undefined {
  return globalThis.location;
}

/** Explains a failed `fetch`. A browser hides the cause, so there the likely ones come with a way out. */
export function unreachable(url: URL, cause: unknown, wayOut: string): SourceError {
  return new SourceError('unreachable', `Cannot reach ${url.origin}${url.pathname}${reason(url, cause, wayOut)}`);
}

const REASONS: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'no host has that name',
  EAI_AGAIN: 'the host name cannot be looked up',
  ECONNRESET: 'the connection broke off',
  UND_ERR_SOCKET: 'the connection broke off',
  UND_ERR_CONNECT_TIMEOUT: 'the host does not answer',
};

function reason(url: URL, error: unknown, wayOut: string): string {
  const here = page();
  if (!here) {
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
    return `: ${REASONS[code] ?? messageOf(cause).trim()}.`;
  }
  if (url.origin === here.origin) return ': the server of this page no longer answers.';
  const loopback = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(url.hostname);
  if (here.protocol === 'https:' && url.protocol === 'http:' && !loopback) {
    return `: a page served over HTTPS may not read from plain HTTP (mixed content). Try https:// instead. ${wayOut}`;
  }
  return `: either it is down, or it does not let other sites' pages read from it (CORS). ${wayOut}`;
}
