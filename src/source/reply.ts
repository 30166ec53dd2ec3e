import { decodeResults, type RawResults } from './results.ts';
import { type Results, SourceError } from './source.ts';

/** What an endpoint sent back. In a page, most of its headers may be hidden. */
export interface Reply {
  readonly url: string;
  readonly status: number;
  readonly headers: Headers;
  readonly body: string;
  /** The connection broke before the body's end. */
  readonly broken: boolean;
}

const TIMED_OUT =
  /timed[ -]out|TimeoutException|time ?limit ?exceeded|exceeds the limit of \d+ \(sec|S1T00|S1TAT|evaluation took too long/i;

/** Where an engine that fails after status 200 starts its report: QLever's mark, or Blazegraph's. */
const REPORT = /!!!!>>#|SPARQL-QUERY: queryStr|java\.util\.concurrent\./;

/** Anything but a whole table of results is an error. */
export async function readReply(reply: Reply): Promise<Results> {
  if (reply.status < 200 || reply.status > 299) throw statusError(reply);
  if (reply.status === 206 || reply.headers.get('x-sql-state') === 'S1TAT') {
    throw new SourceError('timeout', 'The endpoint ran out of time and sent a partial result, which may be wrong.');
  }
  if (reply.headers.has('x-sql-state')) {
    throw new SourceError('refused', `The endpoint failed midway: ${brief(reply.headers.get('x-sql-message') ?? '')}`);
  }
  const body = reply.body.trim();
  if (isPage(body)) throw pageError(reply);
  const raw = await parse(body);
  if (!raw || reply.broken) throw bodyError(reply);
  if (raw.results === undefined && raw.boolean === undefined) throw foreignError(body);
  return decodeResults(raw);
}

/** By content, since servers mislabel it. */
async function parse(body: string): Promise<RawResults | undefined> {
  const xml = body.startsWith('<') && (await import('./xml.ts'));
  try {
    if (xml) return xml.parseXmlResults(body);
    return JSON.parse(body.includes('\\U') ? body.replace(/\\(?:U([\dA-Fa-f]{8})|.)/g, standardEscape) : body);
  } catch {
    return undefined; // `bodyError` says more than a parser can.
  }
}

/** Virtuoso writes characters past U+FFFF as Turtle does, which JSON forbids. */
function standardEscape(whole: string, code: string | undefined): string {
  return code ? JSON.stringify(String.fromCodePoint(Number.parseInt(code, 16))).slice(1, -1) : whole;
}

function isPage(body: string): boolean {
  return /<(!doctype html|html|head>\s*<(title|meta)|body|form)\b/i.test(body.slice(0, 500)) && !isTable(body);
}

function isTable(body: string): boolean {
  return /^\s*(\{|(<\?[^>]*>\s*)*<(\w+:)?sparql\b)/.test(body);
}

function pageError({ body }: Reply): SourceError {
  if (/type=["']?password|\b(log|sign)[ -]?(in|on)\b/i.test(body)) {
    return new SourceError('credentials', 'The endpoint sent a login page. Give a user and password, or a token.');
  }
  return new SourceError(
    'malformed',
    'The address gives a web page, not SPARQL results. The endpoint itself often ends in /sparql or /query.',
  );
}

function foreignError(body: string): SourceError {
  return new SourceError(
    'malformed',
    `The endpoint did not send SPARQL results. It sent: ${brief(body) || 'nothing.'}`,
  );
}

function bodyError({ body, broken }: Reply): SourceError {
  if (!broken && !isTable(body)) return foreignError(body);
  const start = body.search(REPORT);
  const report = start < 0 ? '' : body.slice(start);
  if (TIMED_OUT.test(report || body.slice(-300))) {
    return new SourceError('timeout', 'The endpoint ran out of time halfway through its answer.');
  }
  return new SourceError(
    'malformed',
    `The endpoint's answer is damaged, or broke off halfway. ${brief(report)}`.trim(),
  );
}

/** Whether the server asks for patience. QLever's 429 and Fuseki's 503 may instead report a query that took too long. */
export function isBusy({ status, headers, body }: Reply): boolean {
  return (status === 429 || status === 503) && (headers.has('retry-after') || !TIMED_OUT.test(body));
}

function statusError({ status, body }: Reply): SourceError {
  const said = `(status ${status}). ${explanation(body)}`.trim();
  if (status === 401 || status === 403) {
    const advice = status === 401 ? 'needs a valid user and password, or token' : 'denies access';
    return new SourceError('credentials', `The endpoint ${advice} ${said}`);
  }
  // A syntax error may quote the query, whatever words are in it.
  if (status === 408 || status === 504 || (status !== 400 && TIMED_OUT.test(withoutQuery(body)))) {
    return new SourceError('timeout', `The endpoint ran out of time ${said}`);
  }
  if (status === 404 || status === 410) {
    return new SourceError('unreachable', `There is no SPARQL endpoint at that address (status ${status}).`);
  }
  if (status === 502) return new SourceError('unreachable', `The endpoint is out of reach ${said}`);
  return new SourceError('refused', `The endpoint refused the query ${said}`);
}

/** Virtuoso repeats the query after its message, and Blazegraph before. */
function withoutQuery(body: string): string {
  return body.replace(/\n+SPARQL query:.*/s, '').replace(/^SPARQL-QUERY:.*?\n(?=java\.)/s, '');
}

function explanation(body: string): string {
  const field = /"(?:exception|detailedMessage|message|error)"\s*:\s*"((?:\\.|[^"\\])*)"/.exec(
    body.slice(0, 100_000),
  )?.[1];
  if (field) return brief(field.replace(/\\(.)/g, (_, sign) => ('nrt'.includes(sign) ? ' ' : sign)));
  if (isPage(body)) return brief(/<title>([^<]*)/i.exec(body)?.[1] ?? '');
  return brief(withoutQuery(body).replace(/\n\s+at .*/s, ''));
}

/** One short line, with nothing in it that a terminal would obey. */
function brief(text: string): string {
  const line = text
    .slice(0, 2000)
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
  return line.length > 300 ? `${line.slice(0, 300)}…` : line;
}
