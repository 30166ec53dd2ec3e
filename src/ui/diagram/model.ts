import { BLANK, type Grammar, type Lexicon, type Phrase, type Role } from '../../language/grammar.ts';
import { bringsThing, placeOf, referencesIn } from '../../query/columns.ts';
import type { Condition, Step } from '../../query/step.ts';
import type { Clause, ColumnId, Junction, LinkClause, Modifier, Path, Query, Thing } from '../../query/tree.ts';
import { isWithin, nodesIn } from '../../query/zipper.ts';
import type { DiagramWords } from './words.ts';

export type Mode = 'plain' | Modifier['kind'];

/** Words that a click takes to a node of the query. A mode is a role too. */
export interface Label {
  readonly path: Path;
  readonly spans: readonly { readonly text: string; readonly role: Role | Mode }[];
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
  readonly links: Link[];
  /** The boxes of the earlier things that it is the same as, or is not. */
  readonly cycles: { readonly to: Box; readonly mode: Mode }[];
}

export interface Link {
  readonly label: Label;
  readonly mode: Mode;
  readonly box: Box;
}

/** Where a clause is put, and what it is about. */
interface Spot {
  readonly box: Box;
  readonly subject: ColumnId;
  readonly indent: number;
}

/** A box for each pattern. */
export function diagramOf(query: Query, grammar: Grammar, lexicon: Lexicon, words: DiagramWords): Box[] {
  const names = grammar.names(query, lexicon);
  const sentence = grammar.sentence(query, lexicon);
  const homes = new Map<ColumnId, Box>();
  const nameOf = (id: ColumnId): string => names.get(id)?.name ?? BLANK;
  const offer = (step: Step, id?: ColumnId): string =>
    grammar.offer(step, lexicon, names, id).replace(` ${BLANK}`, '').trim();

  function label(path: Path, text: string, role: Role, indent = 0, mode: Mode = 'plain'): Label {
    const tag = mode === 'plain' ? [] : [{ text: `${words.modes[mode]} `, role: mode }];
    return { path, indent, spans: [...tag, ...(text ? [{ text, role }] : [])] };
  }

  function newBox(kind: Box['kind'], title: Label): Box {
    return { kind, title, rows: [], results: [], links: [], cycles: [] };
  }

  function boxOf(thing: Thing, path: Path, kind: Box['kind'] = 'thing'): Box {
    const box = newBox(kind, label(path, nameOf(thing.id), 'class'));
    addThing(thing, path, { box, subject: thing.id, indent: 0 });
    return box;
  }

  function addThing(thing: Thing, path: Path, spot: Spot): void {
    const { id, clauses, sort, first, visibility } = thing;
    homes.set(id, spot.box);
    for (const [index, clause] of clauses.entries()) {
      const isTitle = clause.kind === 'class' && clause.classes.length === 1 && !clause.under;
      if (!isTitle || !endsWith(offer({ kind: 'keep', condition: clause }), nameOf(id))) {
        addClause(clause, [...path, index], spot);
      }
    }
    const notes = [
      sort && offer({ kind: 'sort', order: sort.order }, id),
      first !== undefined && offer({ kind: 'first', count: first }, id),
      visibility === 'hidden' && words.hidden,
    ].filter(Boolean);
    if (notes.length) spot.box.rows.push(label(path, notes.join(', '), 'word', spot.indent));
  }

  /** `outer` is the path of the modifier that gives the mode, if one does. */
  function addClause(clause: Clause, path: Path, spot: Spot, mode: Mode = 'plain', outer: Path = path): void {
    const { box, subject, indent } = spot;
    const link = (text: string, to: Box): void =>
      void box.links.push({ label: label(outer, text, 'property', 0, mode), mode, box: to });
    switch (clause.kind) {
      case 'optional':
      case 'not':
        if (mode === 'plain') addClause(clause.clause, [...path, 0], spot, clause.kind, path);
        else addJunction({ kind: 'and', clauses: [clause] }, path.slice(0, -1), spot, mode, outer);
        break;
      case 'and':
      case 'or':
        addJunction(clause, path, spot, mode, outer);
        break;
      case 'link': {
        const { thing, property, inverse } = clause;
        const text = offer({ kind: 'link', property, inverse }, subject);
        if (!isValue(clause)) {
          link(text, boxOf(thing, [...path, 0]));
          break;
        }
        const name = nameOf(thing.id);
        box.rows.push(label([...path, 0], endsWith(text, name) ? name : `${text} (${name})`, 'property', indent, mode));
        addThing(thing, [...path, 0], { box, subject: thing.id, indent: indent + 1 });
        break;
      }
      case 'relation': {
        const property = boxOf(clause.property, [...path, 0]);
        const towards = label(path, clause.inverse ? words.from : words.to, 'property');
        property.links.push({ label: towards, mode: 'plain', box: boxOf(clause.thing, [...path, 1]) });
        link(words.linkedBy, property);
        break;
      }
      case 'there':
        link(words.there, boxOf(clause.thing, [...path, 0]));
        break;
      case 'test': {
        const phrases = sentence.flatMap((line) => line.phrases).filter((each) => isWithin(each.path, [...path, 0]));
        const tag = label(outer, '', 'word', indent, mode);
        box.rows.push({ ...tag, spans: [...tag.spans, ...trimmed(phrases, words.and)] });
        break;
      }
      case 'open':
        box.rows.push(label(path, BLANK, 'hole', indent, mode));
        break;
      default:
        addCondition(clause, outer, spot, mode);
    }
  }

  function addCondition(condition: Condition, path: Path, { box, subject, indent }: Spot, mode: Mode): void {
    const role = condition.kind === 'class' ? 'class' : 'value';
    box.rows.push(label(path, offer({ kind: 'keep', condition }, subject), role, indent, mode));
    const to = condition.kind === 'same' && homes.get(condition.column);
    if (to && to !== box) box.cycles.push({ to, mode });
  }

  function addJunction(junction: Junction, path: Path, spot: Spot, mode: Mode, outer: Path): void {
    const text = words.junctions[junction.kind];
    const hasBoxes = nodesIn(junction).some((node) => bringsThing(node) && !(node.kind === 'link' && isValue(node)));
    const inner = hasBoxes
      ? { ...spot, box: newBox('junction', label(path, text, 'word')), indent: 0 }
      : { ...spot, indent: spot.indent + 1 };
    if (hasBoxes) spot.box.links.push({ label: label(outer, '', 'word', 0, mode), mode, box: inner.box });
    else spot.box.rows.push(label(outer, text, 'word', spot.indent, mode));
    for (const [index, clause] of junction.clauses.entries()) addClause(clause, [...path, index], inner);
  }

  /** A number, a text, a date or a given thing, with no links of its own, is a row of its subject's box. */
  function isValue({ thing, inverse }: LinkClause): boolean {
    const kinds = nodesIn(thing).map((node) => (bringsThing(node) ? 'link' : node.kind));
    if (inverse || kinds.some((kind) => kind === 'link' || kind === 'class' || kind === 'same')) return false;
    return (lexicon.type(thing.id) ?? 'thing') !== 'thing' || kinds.includes('is') || kinds.includes('compare');
  }

  const heads = query.patterns.map((thing, index) => boxOf(thing, [index], 'head'));

  // A stage keeps the sentence's own lines, in the box of what it first summarizes or uses.
  for (const [index, stage] of query.stages.entries()) {
    const at = heads.length + index;
    const [used] = stage.kind === 'summary' && stage.results[0] ? [stage.results[0].of] : referencesIn(stage);
    const home = (used === undefined ? undefined : homeOf(used)) ?? heads[0];
    for (const { phrases, indent } of sentence.filter((line) => line.phrases[0]?.path[0] === at)) {
      const spans = trimmed(phrases, words.and);
      const [path = [at]] = spans.map((span) => span.path).sort((a, b) => a.length - b.length);
      home?.results.push({ path, spans, indent });
    }
  }

  function homeOf(id: ColumnId): Box | undefined {
    const { column } = placeOf(query, id);
    const [used] = column.kind === 'thing' ? [] : referencesIn(column).filter((other) => other !== id);
    return used === undefined ? homes.get(id) : homeOf(used);
  }
  return heads;
}

function endsWith(text: string, name: string): boolean {
  return ` ${text}`.toLowerCase().replace('’', ' ').replace("'", ' ').endsWith(` ${name.toLowerCase()}`);
}

/** Phrases of the sentence, without what joins them to their neighbours. */
function trimmed(phrases: readonly Phrase[], and: string): Phrase[] {
  return phrases
    .map((phrase, index) => {
      const text = index === 0 && phrase.text.startsWith(`${and} `) ? phrase.text.slice(and.length + 1) : phrase.text;
      return { ...phrase, text: index === phrases.length - 1 ? text.replace(/\s*[,?]?\s*$/, '') : text };
    })
    .filter(({ text }) => text);
}
