import { SparqlSyntaxError } from './errors.ts';

export interface Token {
  readonly kind: keyof typeof PATTERNS;
  readonly text: string;
  /** Its offset in the user's text or, for a token that was added, that of what it was added for. */
  readonly at: number;
}

/** What stands between a pair of brackets. */
export interface Bracketed {
  readonly kind: '(' | '{' | '[';
  readonly pieces: readonly Piece[];
  readonly at: number;
  /** The offset of the closing bracket. */
  readonly end: number;
}

export type Piece = Token | Bracketed;

const LETTER = String.raw`[\w\u00b7\u00c0-\u167f\u1681-\u1fff\u200c\u200d\u203f\u2040\u2070-\u2fef\u3001-\ufdcf\ufdf0-\ufefe\uff00-\ufffd]`;
const LOCAL = String.raw`(?:${LETTER}|[-:]|%[\da-fA-F]{2}|\\[^\s\w]|\\_)`;

/** Tried in order. They only cut the text up: sparqljs judges each token. */
const PATTERNS = {
  iri: /<[^<>"{}|^`\\\s]*>/,
  string: /"""(?:"{0,2}(?:[^"\\]|\\.))*"""|'''(?:'{0,2}(?:[^'\\]|\\.))*'''|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/,
  variable: new RegExp(`[?$]${LETTER}+`),
  number: /[+-]?(?:\d+\.\d*[eE][+-]?\d+|(?:\d*\.)?\d+(?:[eE][+-]?\d+)?)/,
  name: new RegExp(String.raw`(?:${LETTER}(?:\.*(?:${LETTER}|-))*)?:(?:(?!-)${LOCAL}(?:\.*${LOCAL})*)?`),
  word: new RegExp(`${LETTER}+`),
  tag: /@[a-zA-Z]+(?:-[a-zA-Z\d]+)*/,
  mark: /\^\^|&&|\|\||[!<>]=|\S/,
} as const;

const KINDS = Object.keys(PATTERNS) as readonly Token['kind'][];
const TOKEN = new RegExp(`#[^\r\n]*|${KINDS.map((kind) => `(${PATTERNS[kind].source})`).join('|')}`, 'g');
const CLOSING = { '(': ')', '{': '}', '[': ']' } as const;
/** Deeper than any real query, and shallow enough for the stack. */
const DEEPEST = 200;

/** The text as tokens, less its comments, with its brackets matched. */
export function piecesOf(text: string): Piece[] {
  const open: { kind: Bracketed['kind']; at: number; before: Piece[] }[] = [];
  let pieces: Piece[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [found, at] = [match[0], match.index];
    const kind = KINDS.find((_, index) => match[index + 1] !== undefined);
    if (found === '(' || found === '{' || found === '[') {
      if (open.length === DEEPEST) throw new SparqlSyntaxError('the brackets are nested too deeply.', text, at);
      open.push({ kind: found, at, before: pieces });
      pieces = [];
    } else if (found === ')' || found === '}' || found === ']') {
      const last = open.pop();
      if (!last) throw new SparqlSyntaxError(`this "${found}" closes nothing.`, text, at);
      const expected = CLOSING[last.kind];
      if (found !== expected) throw new SparqlSyntaxError(`expected "${expected}" before this "${found}".`, text, at);
      last.before.push({ kind: last.kind, pieces, at: last.at, end: at });
      pieces = last.before;
    } else if (found === '"' || found === "'") {
      throw new SparqlSyntaxError('this text has no closing quote.', text, at);
    } else if (kind) {
      pieces.push({ kind, text: kind === 'variable' ? `?${found.slice(1)}` : found, at });
    }
  }
  const unclosed = open.pop();
  if (unclosed) throw new SparqlSyntaxError(`this "${unclosed.kind}" is never closed.`, text, unclosed.at);
  return pieces;
}

export function tokensIn(pieces: readonly Piece[]): Token[] {
  return pieces.flatMap((piece): Token[] =>
    'text' in piece
      ? [piece]
      : [
          { kind: 'mark', text: piece.kind, at: piece.at },
          ...tokensIn(piece.pieces),
          { kind: 'mark', text: CLOSING[piece.kind], at: piece.end },
        ],
  );
}

/** Whether it is one of these keywords or marks, which are given in capitals. */
export function is(piece: Piece | undefined, ...texts: readonly string[]): boolean {
  return (piece?.kind === 'word' || piece?.kind === 'mark') && texts.includes(piece.text.toUpperCase());
}
