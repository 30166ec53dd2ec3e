import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../rdf/errors.ts';
import { LINK_SCHEMA } from './link-schema.ts';
import type { Origin } from './origin.ts';
import { checked, MAX_DEPTH } from './scope.ts';
import type { Draft } from './tree.ts';
import { zipperAt } from './zipper.ts';

export interface Link {
  readonly origin?: Origin;
  readonly draft?: Draft;
  /** A query that the user typed. */
  readonly sparql?: string;
  /** How the app shows the answer. */
  readonly view?: Readonly<Record<string, string | readonly string[]>>;
}

const VERSION = '1';
const FRAGMENT = /(?:^|#)q(\d+)\.(.*)$/s;
const MAX_LENGTH = 200_000;
const MAX_UNPACKED = 4_000_000;
const TOO_LARGE = 'Save a query of this size as SPARQL, or put its long lists of values in the data.';

/** Text that links are likely to hold, for them to point into. It is part of version 1, and never changes. */
const DICTIONARY = strToU8(
  '"sparql":"PREFIX SELECT DISTINCT WHERE OPTIONAL FILTER GROUP BY ORDER BY ","view":{"' +
    'http://www.wikidata.org/prop/direct/http://www.wikidata.org/entity/https://query.wikidata.org/sparql' +
    'http://dbpedia.org/resource/http://dbpedia.org/ontology/http://www.w3.org/2000/01/rdf-schema#' +
    '{"kind":"endpoint","url":"https://"graphs":[{"kind":"files","files":[{"name":"' +
    '{"kind":"formula","expression":{"kind":"apply","function":"","args":[{"kind":"use","column":' +
    '{"kind":"constant",{"kind":"hole"}{"kind":"summary","groups":[{"kind":"group","column":}],' +
    '"results":[{"kind":"result","aggregate":"count","of":"average""sort":{"order":"highest","rank":0}"lowest"' +
    '"visibility":"hidden""first":"viewBy":[{"kind":"optional","clause":{"kind":"not",{"kind":"or",' +
    '{"kind":"contains","text":"{"kind":"compare","operator":">=","value":{"kind":"literal","value":"' +
    '","datatype":"http://www.w3.org/2001/XMLSchema#integer"}}{"kind":"is","values":[' +
    '{"kind":"link","property":{"kind":"iri","value":"http://"},"inverse":true,"thing":{"kind":"thing","id":1,' +
    '"clauses":[]}}],"name":"}],"stages":[]},"focus":[0,{"origin":{"kind":"demo"},"draft":{"query":{"kind":"query",' +
    '"patterns":[{"kind":"thing","id":0,"clauses":[{"kind":"class","classes":[{"kind":"iri","value":"https://',
);

/** A fragment: `#q1.`, then JSON, deflated, with a checksum, in base64url. */
export function encodeLink({ origin, draft, sparql, view }: Link): string {
  const json = strToU8(JSON.stringify({ origin, draft, sparql, view }, inOrder));
  const packed = strFromU8(deflateSync(json, { level: 9, dictionary: DICTIONARY }), true) + checksum(json);
  const body = btoa(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (body.length > MAX_LENGTH || json.length > MAX_UNPACKED) {
    throw new InputError(`The query is too large for a link. ${TOO_LARGE}`);
  }
  return `#q${VERSION}.${body}`;
}

/** The order of the dictionary, then the alphabet's: one query always has one link. */
const KEYS = 'origin draft query kind patterns id url files property operator function aggregate value'.split(' ');

function inOrder(_: string, data: unknown): unknown {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return data;
  const rank = (key: string): number => (KEYS.includes(key) ? KEYS.indexOf(key) : KEYS.length);
  return Object.fromEntries(Object.entries(data).sort(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1)));
}

export function isLink(text: string): boolean {
  return FRAGMENT.test(text.trim());
}

/** Reads a whole address, or its fragment alone. */
export function decodeLink(text: string): Link {
  const [, version, body = ''] = FRAGMENT.exec(text.trim()) ?? [];
  if (version === undefined) throw new InputError('This is not a Querent link: it has no part that starts with #q1.');
  if (version !== VERSION) {
    throw new InputError(
      `This link is of version ${version}, and this Querent reads version ${VERSION}. Update Querent.`,
    );
  }
  if (body.length > MAX_LENGTH) throw new InputError(`The link is longer than ${MAX_LENGTH} characters. ${TOO_LARGE}`);
  const parsed = v.safeParse(LINK_SCHEMA, shallow(unpacked(body)), { abortEarly: true });
  if (!parsed.success) throw damaged(`its ${v.getDotPath(parsed.issues[0]) ?? 'content'} is not valid`);
  const { draft } = parsed.output;
  if (draft && !zipperAt(checked(draft.query), draft.focus)) throw damaged('its focus is not in its query');
  return parsed.output;
}

function damaged(why: string, cause?: unknown): InputError {
  return new InputError(`The link is damaged: ${why}.`, { cause });
}

function unpacked(body: string): unknown {
  try {
    const packed = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    const json = inflated(strToU8(packed.slice(0, -2), true));
    if (checksum(json) !== packed.slice(-2)) throw new Error('The checksum differs.');
    return JSON.parse(strFromU8(json));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw damaged('part of it is missing or changed. Copy the whole of it again', error);
  }
}

/** Unpacks a little at a time, to stop early where a small link hides a huge text. */
function inflated(bytes: Uint8Array): Uint8Array {
  let text = '';
  const stream = new Inflate({ dictionary: DICTIONARY }, (chunk) => {
    text += strFromU8(chunk, true);
    if (text.length > MAX_UNPACKED) throw new InputError(`The link holds too large a query. ${TOO_LARGE}`);
  });
  for (let start = 0; start < bytes.length; start += 1024) {
    stream.push(bytes.subarray(start, start + 1024), start + 1024 >= bytes.length);
  }
  return strToU8(text, true);
}

function checksum(bytes: Uint8Array): string {
  const sum = bytes.reduce((total, byte) => (total * 257 + byte) % 65_521, 1);
  return String.fromCharCode(sum >> 8, sum & 255);
}

/** Refuses data that is nested too deeply to be checked without running out of stack. */
function shallow(data: unknown): unknown {
  let level = [data];
  for (let depth = 0; level.length; depth++) {
    if (depth > 3 * MAX_DEPTH) throw new InputError(`The link's query is more than ${MAX_DEPTH} levels deep.`);
    level = level.flatMap((item) => (typeof item === 'object' && item ? Object.values(item) : []));
  }
  return data;
}
