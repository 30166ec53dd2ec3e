import sparqljs, { type AskQuery, type SelectQuery, type SparqlQuery } from 'sparqljs';
import { InputError, messageOf } from '../../rdf/errors.ts';
import { WELL_KNOWN_PREFIXES } from '../prefixes.ts';
import { SparqlSyntaxError } from './errors.ts';
import { tightened } from './loose.ts';
import { normalized } from './normalize.ts';
import { FACTORY } from './terms.ts';
import { is, type Piece, piecesOf, type Token, tokensIn } from './tokens.ts';

export type { SelectQuery };
export type TypedQuery = SelectQuery | AskQuery;

const UPDATES = ['INSERT', 'DELETE', 'LOAD', 'CLEAR', 'DROP', 'CREATE', 'ADD', 'MOVE', 'COPY', 'WITH'];

/** Virtuoso names its own functions by these very IRIs, and refuses to have their prefixes declared. */
const BUILT_IN_PREFIXES = { bif: 'bif:', sql: 'sql:' };

/**
 * Reads a query as people write it: well-known prefixes need no declaration, and Virtuoso's loose syntax will do.
 * The tree is standard SPARQL 1.1, but for table aggregates (see `tableOf`).
 */
export function parseSparql(text: string): TypedQuery {
  const pieces = piecesOf(text);
  refuseOtherForms(pieces);
  const tokens = tokensIn(tightened(pieces));
  const known = knownPrefixes(tokens);
  const query = parsed(tokens, known, text);
  if (query.type !== 'query' || (query.queryType !== 'SELECT' && query.queryType !== 'ASK')) {
    throw new SparqlSyntaxError('expected SELECT or ASK.', text, text.trimEnd().length);
  }
  // The parser's own prefixes inherit the well-known ones.
  const prefixes = { ...known, ...query.prefixes };
  for (const name of Object.keys(BUILT_IN_PREFIXES)) delete prefixes[name];
  const names = new Set([
    'rdf',
    'xsd',
    ...tokens.flatMap(({ kind, text }) => (kind === 'name' ? text.split(':', 1) : [])),
  ]);
  const used = Object.entries(prefixes).filter(([name]) => names.has(name));

  return normalized({ ...query, prefixes: Object.fromEntries(used) }, (reason, culprit) => {
    throw new SparqlSyntaxError(reason, text, tokens.find((token) => token.text === culprit)?.at ?? 0);
  });
}

/** `geo:` is as well known for WGS 84 as for GeoSPARQL, and the names that follow it tell which is meant. */
function knownPrefixes(tokens: readonly Token[]): Record<string, string> {
  const { wgs84 } = WELL_KNOWN_PREFIXES;
  const isWgs84 = tokens.some(({ text }) => /^geo:(lat|long|alt|lat_long|location|geometry|SpatialThing)$/.test(text));
  return { ...WELL_KNOWN_PREFIXES, ...BUILT_IN_PREFIXES, ...(isWgs84 && wgs84 ? { geo: wgs84 } : {}) };
}

function refuseOtherForms(pieces: readonly Piece[]): void {
  if (!pieces.length) throw new InputError('The query is empty.');
  const form = pieces.find((piece) => is(piece, 'SELECT', 'ASK', 'CONSTRUCT', 'DESCRIBE', ...UPDATES));
  if (is(form, ...UPDATES)) throw new InputError('This is an update. Querent only reads data: write a SELECT query.');
  if (form?.kind === 'word' && is(form, 'CONSTRUCT', 'DESCRIBE')) {
    throw new InputError(`${form.text.toUpperCase()} gives a graph, and Querent shows tables: write a SELECT query.`);
  }
}

/** What sparqljs says of a token that its grammar does not allow. */
interface ParseFailure {
  readonly hash?: { readonly line: number; readonly token: string; readonly expected?: readonly string[] };
}

function parsed(tokens: readonly Token[], prefixes: Record<string, string>, text: string): SparqlQuery {
  const parser = new sparqljs.Parser({ prefixes, factory: FACTORY, skipUngroupedVariableCheck: true });
  // With a token a line, the line of a failure leads back to the user's text.
  const lines = tokens.map((token) => token.text.replaceAll('\n', '\\n').replaceAll('\r', '\\r'));
  try {
    return parser.parse(lines.join('\n'));
  } catch (error) {
    const { hash } = error as ParseFailure;
    const token = hash ? (hash.token === 'EOF' ? undefined : tokens[hash.line]) : culpritOf(messageOf(error), tokens);
    const reason = hash ? unexpected(token, hash.expected ?? []) : reworded(messageOf(error));
    throw new SparqlSyntaxError(reason, text, token?.at ?? text.trimEnd().length);
  }
}

function unexpected(token: Token | undefined, expected: readonly string[]): string {
  const found = token ? `unexpected ${JSON.stringify(token.text.slice(0, 40))}` : 'the query ends too soon';
  const names: Readonly<Record<string, string>> = {
    VAR: 'a variable',
    IRIREF: 'an IRI',
    PNAME_NS: 'a prefixed name',
    PNAME_LN: 'a prefixed name',
    INTEGER: 'a whole number',
    EOF: 'the end',
  };
  const wanted = new Set(expected.map((quoted) => names[quoted.slice(1, -1)] ?? `"${quoted.slice(1, -1)}"`));
  if (!wanted.size || wanted.size > 6) return `${found}.`;
  return `${found}; expected ${new Intl.ListFormat('en', { type: 'disjunction' }).format(wanted)}.`;
}

/** The parser's other checks give no place, but name what is at fault. */
function culpritOf(message: string, tokens: readonly Token[]): Token | undefined {
  const [, prefix, relative, name] = /^Unknown prefix: (.*)|relative IRI (\S*)|\((\?.+)\)/.exec(message) ?? [];
  if (prefix !== undefined) return tokens.find((token) => token.kind === 'name' && token.text.startsWith(`${prefix}:`));
  if (relative !== undefined) return tokens.find((token) => token.text === `<${relative}>`);
  if (name === undefined) return tokens.find((token) => message.includes('VALUES') && is(token, 'VALUES')) ?? tokens[0];
  const uses = tokens.filter((token) => token.text === name);
  return tokens.findLast((token, index) => token.text === name && is(tokens[index - 1], 'AS')) ?? uses[1] ?? uses[0];
}

function reworded(message: string): string {
  if (message.includes('only path')) return 'expected SELECT or ASK.';
  const prefix = /^Unknown prefix: (.*)/.exec(message)?.[1];
  if (prefix !== undefined) return `the prefix "${prefix}:" is not declared. Start with PREFIX ${prefix}: <its IRI>.`;
  return message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()).replace(/\.?$/, '.');
}
