import type * as Syntax from 'sparqljs';
import { allOf, anyOf, bind, call, exists, FALSE, filter, optional, values, variable } from '../../plan/build.ts';
import type { Operand, Part } from '../../plan/plan.ts';
import { certainIn, mentionedIn, possibleIn } from '../../plan/variables.ts';
import { NoSentenceError } from '../../query/imported.ts';
import { termKey } from '../../rdf/term.ts';
import {
  find,
  inScope,
  isAggregate,
  isAlias,
  isGrouped,
  isSelect,
  isVariable,
  itemsOf,
  nameOf,
} from '../typed/tree.ts';
import { opposite, type Reader, readOperand, readPath, readSlot, readValue } from './operands.ts';
import { type Counting, tripleParts, unionParts } from './unions.ts';
import { type Block, detached, namer, renamed } from './variables.ts';

/** A place in the text. */
interface Setting extends Counting {
  readonly name: Reader['name'];
  /** The variables that an EXISTS around it passes in. */
  readonly given: readonly string[];
}

/**
 * A query as a plan whose parts are read in order, as clauses are, with the filters of each list last. It has no
 * groups and no MINUS, and the only subqueries left in it are those that summarize or cut their rows.
 */
export function readQuery(query: Syntax.SelectQuery): Block {
  // Any rows will do where none are said to come first, so they may as well differ.
  const distinct = query.distinct || (!query.order && !query.offset);
  return readSelect({ ...query, distinct }, { name: (name) => name, fresh: namer(), given: [] });
}

function readSelect(query: Syntax.SelectQuery, outer: Setting): Block {
  const items = itemsOf(query);
  const own = new Map(items.map(nameOf).map((written) => [written, outer.name(written)]));
  const name = (written: string): string =>
    own.get(written) ?? own.set(written, outer.fresh(written)).get(written) ?? '';
  const [offset, limit] = [query.offset, query.limit].map((count) => count && Math.min(count, Number.MAX_SAFE_INTEGER));
  const isOne = limit !== undefined && limit <= 1;
  const isCut = Boolean(offset) || (limit !== undefined && !isOne);
  const grouped = isGrouped(query);
  const counts = grouped ? mindsRepeats(query) : !query.distinct && (isCut || (!!outer.counted && !isOne));
  const setting: Setting = { ...outer, name, counted: counts ? new Set() : undefined };
  const reader = readerAt(setting, query.where ?? []);
  if (query.values && grouped) throw new NoSentenceError('VALUES after a query that groups');

  const keys = (query.group ?? []).map(({ expression, variable: alias }) => {
    if (!alias && isVariable(expression)) return { key: name(expression.value), parts: [] };
    const key = alias ? name(alias.value) : outer.fresh();
    return { key, parts: [bind(key, readOperand(expression, reader))] };
  });
  const matches = readGroup(unpadded(query), setting);
  const later = [...keys.flatMap((key) => key.parts), ...(query.values ? readValues(query.values, setting) : [])];
  const outputs = items.map((item) => ({
    variable: name(nameOf(item)),
    value: isAlias(item) ? readOperand(item.expression, reader) : undefined,
  }));
  const groupBy = grouped ? keys.map(({ key }) => key) : undefined;
  const counted = [...(setting.counted ?? [])];
  return {
    kind: 'select',
    distinct: query.distinct,
    outputs,
    where: later.length ? [...apart(matches, setting), ...later] : matches,
    groupBy,
    having: query.having?.map((test) => readOperand(test, reader)),
    orderBy: query.order?.map((key) => ({ value: readOperand(key.expression, reader), descending: key.descending })),
    offset,
    limit,
    counted,
    rows: query.distinct ? outputs.map((output) => output.variable) : (groupBy ?? counted),
  };
}

function aggregatesOf({ variables, having, order }: Syntax.SelectQuery): Syntax.AggregateExpression[] {
  return find([variables, having, order], isAggregate, isSelect) as Syntax.AggregateExpression[];
}

/** `UNION {}` makes sure that a count has a row, and changes no count of a variable. */
function unpadded(query: Syntax.SelectQuery): Syntax.Pattern[] {
  const { where = [], group } = query;
  const [only, other] = where;
  const aggregates = aggregatesOf(query);
  const isCount = aggregates.every(
    ({ aggregation, expression }) => /^count$/i.test(aggregation) && isVariable(expression),
  );
  if (only?.type !== 'union' || other || group || !aggregates.length || !isCount) return where;
  const patterns = only.patterns.filter((option) => option.type !== 'group' || option.patterns.length > 0);
  return [{ ...only, patterns }];
}

function mindsRepeats(query: Syntax.SelectQuery): boolean {
  return aggregatesOf(query).some(({ aggregation, distinct }) => !distinct && !/^(min|max|sample)$/i.test(aggregation));
}

function readerAt(setting: Setting, around: readonly Syntax.Pattern[]): Reader {
  const given = [...setting.given, ...inScope(around).map(setting.name)];
  return { name: setting.name, exists: (patterns) => readGroup(patterns, { ...setting, given, counted: undefined }) };
}

function apart(parts: readonly Part[], { given, fresh }: Setting): Part[] {
  return detached(parts, given, fresh);
}

function readGroup(
  patterns: readonly Syntax.Pattern[],
  setting: Setting,
  outside: readonly Syntax.Pattern[] = [],
): Part[] {
  const reader = readerAt(setting, [...outside, ...patterns]);
  const tests = patterns.flatMap((pattern) => (pattern.type === 'filter' ? [pattern.expression] : []));
  let matches: Part[] = [];
  for (const [index, pattern] of patterns.entries()) {
    if (pattern.type !== 'minus') matches.push(...readPattern(pattern, setting, patterns.slice(0, index)));
    else matches = minus(matches, readGroup(pattern.patterns, { ...setting, counted: undefined }), setting);
  }
  // The filters of an OPTIONAL see what is outside it, and the rest of it does not.
  const body = outside.length ? apart(matches, setting) : matches;
  return [...body, ...tests.map((test) => filter(readOperand(test, reader)))];
}

function readPattern(pattern: Syntax.Pattern, setting: Setting, before: readonly Syntax.Pattern[]): readonly Part[] {
  const slot = (term: Syntax.Term): ReturnType<typeof readSlot> => readSlot(term, setting.name);
  switch (pattern.type) {
    case 'bgp':
      return pattern.triples.flatMap(({ subject, predicate, object }) => {
        const path = isVariable(predicate) ? variable(setting.name(predicate.value)) : readPath(predicate);
        return tripleParts(slot(subject), path, slot(object), setting);
      });
    case 'group':
      return apart(readGroup(pattern.patterns, setting), setting);
    case 'optional':
      return [optional(readGroup(pattern.patterns, setting, [{ type: 'group', patterns: [...before] }]))];
    case 'union':
      return unionParts(
        pattern.patterns.map((option) => apart(readGroup([option], setting), setting)),
        setting,
      );
    case 'bind':
      return [
        assignment(setting.name(pattern.variable.value), readOperand(pattern.expression, readerAt(setting, before))),
      ];
    case 'values':
      return readValues(pattern.values, setting);
    case 'query':
      return readSubquery(pattern, setting);
    case 'graph':
      throw new NoSentenceError('GRAPH');
    case 'service':
      throw new NoSentenceError(`SERVICE <${pattern.name.value}>`);
    default:
      return [];
  }
}

/** A variable that is set to a thing can be said to be that thing. */
function assignment(name: string, value: Operand): Part {
  return value.kind === 'iri' ? values(name, [value]) : bind(name, value);
}

function readSubquery(query: Syntax.SelectQuery, setting: Setting): Part[] {
  const block = withCounts(readSelect(query, setting), setting);
  const { groupBy, having, offset, limit } = block;
  if (groupBy || having || offset || limit !== undefined) return [block];
  const computed = block.outputs.flatMap(({ variable: name, value }) => (value ? [assignment(name, value)] : []));
  return apart([...(computed.length ? apart(block.where, setting) : block.where), ...computed], setting);
}

/** Counts a subquery's rows. A join can fill a missing value and so make two rows alike, so a copy of it is counted. */
function withCounts(block: Block, { counted, fresh }: Setting): Block {
  if (!counted || (block.limit !== undefined && block.limit <= 1)) return block;
  const certain = certainIn([block]);
  const loose = block.outputs.map((output) => output.variable).filter((name) => !certain.includes(name));
  const copies = new Map(block.rows.filter((name) => loose.includes(name)).map((name) => [name, fresh(name)]));
  for (const name of block.rows) counted.add(copies.get(name) ?? name);
  const outputs = [...copies].map(([name, copy]) => ({ variable: copy, value: variable(name) }));
  return { ...block, outputs: [...block.outputs, ...outputs] };
}

function readValues(written: readonly Syntax.ValuePatternRow[], setting: Setting): readonly Part[] {
  const rows = written.map((row) =>
    Object.entries(row).flatMap(([key, term]) =>
      term && term.termType !== 'BlankNode' ? [{ name: setting.name(key.slice(1)), value: readValue(term) }] : [],
    ),
  );
  if (!rows.length) return [filter(FALSE)];
  const cells = rows.flat();
  for (const { name } of cells) setting.counted?.add(name);
  const distinct = [...new Map(cells.map(({ value }) => [termKey(value), value])).values()];
  const [name, other] = new Set(cells.map((cell) => cell.name));
  const isList = !other && cells.length === rows.length && (!setting.counted || distinct.length === rows.length);
  if (name !== undefined && isList) return [values(name, distinct)];
  return unionParts(
    rows.map((row) => row.map((cell) => values(cell.name, [cell.value]))),
    setting,
  );
}

/** MINUS removes a row only where it shares a variable with a match, and sees no other of the row's variables. */
function minus(left: readonly Part[], right: readonly Part[], setting: Setting): Part[] {
  const shared = [...new Set(possibleIn(right))].filter((name) => possibleIn(left).includes(name));
  if (!shared.length) return [...left];
  const sure = shared.filter((name) => certainIn(right).includes(name));
  const isSure = sure.some((name) => certainIn(left).includes(name));
  if (!isSure && sure.length < shared.length)
    throw new NoSentenceError('a MINUS whose shared variables are all optional');
  const own = mentionedIn(right).filter((name) => !shared.includes(name));
  const match = exists(apart(renamed(right, new Map(own.map((name) => [name, setting.fresh(name)]))), setting));
  const meets = isSure ? match : allOf([anyOf(shared.map((name) => call('bound', variable(name)))), match]);
  return apart([...left, filter(opposite(meets))], setting);
}
