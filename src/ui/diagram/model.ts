import { BLANK, type Grammar, type Lexicon, type Role } from '../../language/grammar.ts';
import { bringsThing, placeOf, referencesIn } from '../../query/columns.ts';
import type { Condition } from '../../query/step.ts';
import type { Clause, Column, ColumnId, Junction, LinkClause, Path, Query, Stage, Thing } from '../../query/tree.ts';
import { nodesIn } from '../../query/zipper.ts';
import { type Mode, phrasebookOf, type Span } from './phrases.ts';
import type { DiagramWords } from './words.ts';

/** Words that a click takes to a node of the query. */
export interface Label {
  readonly path: Path;
  readonly spans: readonly Span[];
  readonly indent: number;
}

/** A thing, or a choice among clauses that bring in things. */
export interface Box {
  readonly kind: 'head' | 'thing' | 'junction';
  readonly title: Label;
  /** Its conditions and its plain values. */
  readonly rows: Label[];
  /** What later stages make of it. */
  readonly results: Label[];
  readonly links: { readonly label: Label; readonly mode: Mode; readonly box: Box }[];
  /** The boxes of the earlier things that its rows refer back to. */
  readonly cycles: { readonly to: Box; readonly mode: Mode }[];
}

/** Where a clause is put, and what it is about. */
interface Spot {
  readonly box: Box;
  readonly subject: ColumnId;
  readonly indent: number;
  /** That of the row which it stands under. */
  readonly mode?: Mode;
}

/** A clause, with the `not` or `optional` around it taken off. `outer` is the path of that, else its own. */
interface Moded<C extends Clause = Clause> {
  readonly clause: C;
  readonly path: Path;
  readonly mode: Mode;
  readonly outer: Path;
}

function moded(clause: Clause, path: Path): Moded {
  return clause.kind === 'not' || clause.kind === 'optional'
    ? { clause: clause.clause, path: [...path, 0], mode: clause.kind, outer: path }
    : { clause, path, mode: 'plain', outer: path };
}

function newBox(kind: Box['kind'], path: Path, spans: readonly Span[]): Box {
  return { kind, title: { path, spans, indent: 0 }, rows: [], results: [], links: [], cycles: [] };
}

/** A box for each pattern, in the notation of ViziQuer. */
export function diagramOf(query: Query, grammar: Grammar, lexicon: Lexicon, words: DiagramWords): Box[] {
  const book = phrasebookOf(query, grammar, lexicon, words);
  const homes = new Map<ColumnId, Box>();
  const said = (text: string, role: Role, mode: Mode = 'plain'): Span[] => [
    ...(mode === 'plain' ? [] : [{ text: words.modes[mode] + (text && ' '), role: mode }]),
    ...(text ? [{ text, role }] : []),
  ];
  const addRow = ({ box, indent }: Spot, path: Path, spans: readonly Span[]): void =>
    void box.rows.push({ path, spans, indent });
  const addLink = (from: Box, { outer, mode }: Moded, spans: readonly Span[], box: Box): void =>
    void from.links.push({ label: { path: outer, spans, indent: 0 }, mode, box });

  function boxOf(thing: Thing, path: Path, kind: Box['kind'] = 'thing'): Box {
    const noun = book.noun(thing);
    const box = newBox(kind, path, [...said(noun, 'class'), ...book.asides(thing, noun)]);
    addThing(thing, path, { box, subject: thing.id, indent: 0 });
    return box;
  }

  function addThing(thing: Thing, path: Path, spot: Spot): void {
    const { id, clauses, sort, first } = thing;
    homes.set(id, spot.box);
    for (const [index, clause] of clauses.entries()) {
      const isPlainClass = clause.kind === 'class' && clause.classes.length === 1 && !clause.under;
      const isTitle = isPlainClass && endsAlike(book.offer({ kind: 'keep', condition: clause }, id), book.noun(thing));
      if (!isTitle) addClause(moded(clause, [...path, index]), spot);
    }
    const notes = [
      sort && book.offer({ kind: 'sort', order: sort.order }, id),
      first !== undefined && book.offer({ kind: 'first', count: first }, id),
    ].filter(Boolean);
    if (notes.length) addRow(spot, path, said(notes.join(', '), 'word'));
  }

  function addClause(part: Moded, spot: Spot): void {
    const { clause, path, mode, outer } = part;
    switch (clause.kind) {
      case 'optional':
      case 'not':
        addJunction({ clause: { kind: 'and', clauses: [clause] }, path: outer, mode, outer }, spot);
        break;
      case 'and':
      case 'or':
        addJunction({ ...part, clause }, spot);
        break;
      case 'link':
        if (isValue(clause)) addValue({ ...part, clause }, spot);
        else addLink(spot.box, part, book.link(clause, mode, false), boxOf(clause.thing, [...path, 0]));
        break;
      case 'relation': {
        const property = boxOf(clause.property, [...path, 0]);
        const towards = said(clause.inverse ? words.from : words.to, 'word');
        addLink(property, moded(clause, path), towards, boxOf(clause.thing, [...path, 1]));
        addLink(spot.box, part, said(words.linkedBy, 'word', mode), property);
        break;
      }
      case 'there':
        addLink(spot.box, part, said(words.there, 'word', mode), boxOf(clause.thing, [...path, 0]));
        break;
      case 'test': {
        const tag = mode === 'plain' ? [] : [{ text: `${words.modes[mode]}: `, role: mode }];
        addRow(spot, outer, [...tag, ...book.lines([...path, 0]).flatMap(({ phrases }) => phrases)]);
        break;
      }
      case 'open':
        addRow(spot, path, said(BLANK, 'hole', mode));
        break;
      default:
        addCondition({ ...part, clause }, spot);
    }
  }

  /** A number, a text, a date or a given thing, with no links of its own, is a row of its subject's box. */
  function isValue({ thing, inverse }: LinkClause): boolean {
    const parts = nodesIn(thing);
    if (inverse || parts.some((node) => bringsThing(node) || node.kind === 'class')) return false;
    const isGiven = parts.some(({ kind }) => kind === 'is' || kind === 'same' || kind === 'compare');
    return isGiven || (lexicon.type(thing.id) ?? 'thing') !== 'thing';
  }

  function addValue({ clause, path, mode }: Moded<LinkClause>, spot: Spot): void {
    const { thing } = clause;
    const spans = book.link(clause, mode, true);
    addRow(spot, [...path, 0], [...spans, ...book.asides(thing, spans.at(-1)?.text ?? '')]);
    addThing(thing, [...path, 0], { box: spot.box, subject: thing.id, indent: spot.indent + 1, mode });
  }

  function addCondition({ clause, mode, outer }: Moded<Condition>, spot: Spot): void {
    const text = book.offer({ kind: 'keep', condition: clause, negated: mode === 'not' || undefined }, spot.subject);
    addRow(spot, outer, said(text, clause.kind === 'class' ? 'class' : 'value', mode === 'not' ? 'plain' : mode));
    const to = clause.kind === 'same' && homes.get(clause.column);
    if (to && to !== spot.box) spot.box.cycles.push({ to, mode: mode === 'plain' ? (spot.mode ?? mode) : mode });
  }

  function addJunction(part: Moded<Junction>, spot: Spot): void {
    const { clause: junction, path, mode, outer } = part;
    const text = words.junctions[junction.kind];
    const hasBoxes = nodesIn(junction).some((node) => bringsThing(node) && !(node.kind === 'link' && isValue(node)));
    const inner = hasBoxes
      ? { ...spot, box: newBox('junction', path, said(text, 'word')), indent: 0 }
      : { ...spot, indent: spot.indent + 1 };
    if (hasBoxes) addLink(spot.box, part, said('', 'word', mode), inner.box);
    else addRow(spot, outer, said(text, 'word', mode));
    for (const [index, clause] of junction.clauses.entries()) addClause(moded(clause, [...path, index]), inner);
  }

  /** The box of the thing that a column or a stage first summarizes or uses. */
  function homeOf(node: Stage | Column): Box | undefined {
    if (node.kind === 'thing') return homes.get(node.id);
    const [used] = referencesIn((node.kind === 'summary' && node.results[0]) || node);
    const next = used === undefined ? node : placeOf(query, used).column;
    return next === node ? undefined : homeOf(next);
  }

  const heads = query.patterns.map((thing, index) => boxOf(thing, [index], 'head'));
  for (const [index, stage] of query.stages.entries()) {
    const at = [heads.length + index];
    for (const { phrases, indent } of book.lines(at)) {
      const [path = at] = phrases.map((phrase) => phrase.path).sort((a, b) => a.length - b.length);
      (homeOf(stage) ?? heads[0])?.results.push({ path, spans: phrases, indent });
    }
  }
  return heads;
}

/** Whether a class with its article, "a city", is said by a noun such as "second city". */
function endsAlike(phrase: string, noun: string): boolean {
  const [own, other] = [phrase, noun].map((text) => ` ${text.toLowerCase()}`) as [string, string];
  return own.endsWith(other) || other.endsWith(own.replace(/^ \S+(?= )/, ''));
}
