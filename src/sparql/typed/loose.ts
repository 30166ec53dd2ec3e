import { type Bracketed, is, type Piece, type Token, tokensIn } from './tokens.ts';
import { TABLE } from './tree.ts';

const OPERATORS = ['+', '-', '*', '/', '=', '!=', '<', '>', '<=', '>=', '&&', '||', 'IN'];
const MODIFIERS = ['GROUP', 'HAVING', 'ORDER', 'LIMIT', 'OFFSET', 'VALUES'];

interface Context {
  /** The variables of the whole query, with their question marks. */
  readonly taken: Set<string>;
  /** The FROM clauses met so far. */
  readonly datasets: Piece[];
}

/**
 * Rewrites what Virtuoso allows and the standard does not, and table aggregates, in the standard's grammar.
 * It leaves whatever it cannot read as it is, for the parser to report.
 */
export function tightened(pieces: readonly Piece[]): Piece[] {
  const taken = new Set(tokensIn(pieces).flatMap((token) => (token.kind === 'variable' ? [token.text] : [])));
  const context: Context = { taken, datasets: [] };
  const start = pieces.findIndex((piece) => is(piece, 'SELECT'));
  if (start >= 0) return [...pieces.slice(0, start), ...select(pieces.slice(start), context, true)];
  const ask = pieces.map((piece) => inside(piece, context));
  return ask.flatMap((piece) => (is(piece, 'ASK') ? [piece, ...context.datasets] : [piece]));
}

function round(pieces: readonly Piece[], at: number, kind: Bracketed['kind'] = '('): Bracketed {
  return { kind, pieces, at, end: pieces.at(-1)?.at ?? at };
}

function word(text: string, at: number): Token {
  return { kind: 'word', text, at };
}

function isSelect(piece: Piece | undefined): piece is Bracketed & { kind: '{' } {
  return piece?.kind === '{' && is(piece.pieces[0], 'SELECT');
}

function inside(piece: Piece, context: Context): Piece {
  if ('text' in piece) return piece;
  if (isSelect(piece)) return { ...piece, pieces: select(piece.pieces, context) };
  return { ...piece, pieces: piece.pieces.map((inner) => inside(inner, context)) };
}

/** Only the outer query may name its graphs, so it takes over those of its subqueries. */
function select(pieces: readonly Piece[], context: Context, outer = false): Piece[] {
  const start = is(pieces[1], 'DISTINCT', 'REDUCED') ? 2 : 1;
  const { items, end } = projection(pieces, start, context);
  let next = end;
  while (is(pieces[next], 'FROM')) next += is(pieces[next + 1], 'NAMED') ? 3 : 2;
  context.datasets.push(...pieces.slice(end, next));

  // sparqljs rejects an alias that a bare subquery binds, before it can be told apart from that variable.
  const body = pieces
    .slice(next)
    .map((piece) => inside(isSelect(piece) ? round([piece], piece.at, '{') : piece, context));
  return [...pieces.slice(0, start), ...items, ...(outer ? context.datasets : []), ...modifiers(body)];
}

function projection(pieces: readonly Piece[], start: number, context: Context): { items: Piece[]; end: number } {
  const items: Piece[] = [];
  let index = is(pieces[start], '*') ? start + 1 : start;
  items.push(...pieces.slice(start, index));
  for (let end = expressionEnd(pieces, index); end > index; end = expressionEnd(pieces, index)) {
    if (is(pieces[end], 'AS')) end += 2;
    items.push(item(pieces.slice(index, end), context));
    index = is(pieces[end], ',') ? end + 1 : end;
  }
  return { items, end: index };
}

/** One column, as `?variable` or `(expression AS ?variable)`. */
function item(pieces: readonly Piece[], context: Context): Piece {
  const [first, second] = pieces;
  const at = first?.at ?? 0;
  if (pieces.length === 1 && first?.kind === 'variable') return first;
  if (pieces.length === 1 && first?.kind === '(' && first.pieces.length) {
    const column = item(first.pieces, context);
    return 'text' in column ? column : { ...column, at: first.at, end: first.end };
  }
  // COUNT(?x AS ?n)
  if (first && pieces.length === 2 && second?.kind === '(' && is(second.pieces.at(-2), 'AS')) {
    return item([first, { ...second, pieces: second.pieces.slice(0, -2) }, ...second.pieces.slice(-2)], context);
  }
  const expression = pieces.flatMap((piece, index) =>
    index === 0 && isSelect(piece) ? table(piece, context) : [inside(piece, context)],
  );
  if (pieces.some((piece) => is(piece, 'AS'))) return round(expression, at);
  return round([...expression, word('AS', at), { kind: 'variable', text: aliasFor(pieces, context), at }], at);
}

/** `{SELECT ?a LIMIT 3}` becomes a call of `TABLE` on `EXISTS {SELECT ?a {} LIMIT 3}`. */
function table(piece: Bracketed, context: Context): Piece[] {
  const { pieces, at } = piece;
  const found = pieces.findIndex((inner) => is(inner, 'WHERE', ...MODIFIERS) || inner.kind === '{');
  const end = found < 0 ? pieces.length : found;
  const query = pieces.toSpliced(end, 0, round([], pieces[end]?.at ?? piece.end, '{'));
  const exists = [word('EXISTS', at), { ...piece, pieces: select(query, context) }];
  return [{ kind: 'iri', text: `<${TABLE}>`, at }, round(exists, at)];
}

/** An unnamed column takes the name of its function: `?count`, then `?count2`. */
function aliasFor([first, second, ...more]: readonly Piece[], { taken }: Context): string {
  const isCall = (first?.kind === 'word' || first?.kind === 'name') && second?.kind === '(' && !more.length;
  const stem = `?${(isCall && /\w+$/.exec(first.text)?.[0].toLowerCase()) || 'value'}`;
  let alias = stem;
  for (let number = 2; taken.has(alias); number++) alias = `${stem}${number}`;
  taken.add(alias);
  return alias;
}

/** Drops the commas of GROUP BY and ORDER BY, and brackets each of their expressions and of HAVING's. */
function modifiers(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  let inList = false;
  for (let index = 0; index < pieces.length; ) {
    const piece = pieces[index];
    const end = inList ? expressionEnd(pieces, index) : index;
    const some = pieces.slice(index, Math.max(end, index + 1));
    index += some.length;
    if (inList && is(piece, ',')) continue;
    if (piece && some.length > 1 && !is(piece, 'ASC', 'DESC')) result.push(round(some, piece.at));
    else result.push(...some);
    if (is(piece, 'BY', 'HAVING', ...MODIFIERS)) inList = is(piece, 'BY', 'HAVING');
  }
  return result;
}

/** Where the expression that starts here ends: at `start`, if there is none. */
function expressionEnd(pieces: readonly Piece[], start: number): number {
  let end = operandEnd(pieces, start);
  while (end > start) {
    const next = pieces[end];
    const isSigned = next?.kind === 'number' && /^[+-]/.test(next.text);
    const operator = is(next, 'NOT') && is(pieces[end + 1], 'IN') ? 2 : is(next, ...OPERATORS) ? 1 : 0;
    const further = operator || isSigned ? operandEnd(pieces, end + operator) : end;
    if (further === end + operator) break;
    end = further;
  }
  return end;
}

function operandEnd(pieces: readonly Piece[], start: number): number {
  let index = start;
  while (is(pieces[index], '!', '+', '-', 'NOT')) index++;
  const [piece, next] = [pieces[index], pieces[index + 1]];
  switch (piece?.kind) {
    case 'variable':
    case 'number':
    case '(':
      return index + 1;
    case 'string':
      return index + (is(next, '^^') ? 3 : next?.kind === 'tag' ? 2 : 1);
    case 'iri':
    case 'name':
      return index + (next?.kind === '(' ? 2 : 1);
    case 'word':
      if (is(piece, 'TRUE', 'FALSE')) return index + 1;
      return next?.kind === (is(piece, 'EXISTS') ? '{' : '(') && !is(piece, ...MODIFIERS) ? index + 2 : start;
    default:
      return start;
  }
}
