import { placeOf } from '../query/columns.ts';
import type { ColumnId, Junction, LinkClause, Path, RelationClause, Thing } from '../query/tree.ts';
import { type Located, located, type Moded, moded, placed, predicateOf, speakerAbout } from './conditions.ts';
import { HOLE } from './expressions.ts';
import { linkLine, qualifierLine } from './links.ts';
import { expressionIn, trailing } from './notes.ts';
import { type Scene, titleFor, wayTo } from './scene.ts';
import { statedValue, valueNoun, type Way } from './terms.ts';
import { at, type Block, line, say, type Text } from './text.ts';
import { headOf } from './things.ts';
import type { Noun, Voice } from './words.ts';

/** The column that clauses speak of, and the noun that they agree with. */
export interface Subject {
  readonly id: ColumnId;
  readonly noun?: Noun;
}

/** A clause a line, each after the first with its "and" or "or", which a click takes to `junction`. */
export function clauseBlocks(
  scene: Scene,
  subject: Subject,
  parts: readonly Located[],
  junction?: Located<Junction>,
): Block[] {
  const [only] = parts;
  const kind = junction?.clause.kind ?? 'and';
  // A junction with nothing beside it needs no "either" to mark where it starts.
  if (parts.length === 1 && only && isJunction(only) && only.clause.clauses.length > 0) {
    return clauseBlocks(scene, subject, located(only.clause.clauses, only.path), only);
  }
  return parts.map((part, index) => {
    const block = clauseBlock(scene, subject, moded(part));
    const conjunction = index ? at(junction?.path ?? part.path, say`${scene.words[kind]} `) : [];
    return line(say`${conjunction}${block.head}`, block.body);
  });
}

function isJunction(part: Located): part is Located<Junction> {
  return part.clause.kind === 'and' || part.clause.kind === 'or';
}

function clauseBlock(scene: Scene, subject: Subject, part: Moded): Block {
  const { clauses } = scene.words;
  const { clause, path, mode } = part;
  const voice: Voice = { mode, subject: subject.noun };
  const block = (head: Text, body: readonly Block[] = []): Block => line(placed(part, head), body);
  const group = (): Block =>
    line(placed({ ...part, path: part.outer }, clauses.group(voice)), clauseBlocks(scene, subject, [part]));
  switch (clause.kind) {
    case 'class':
    case 'is':
    case 'same':
    case 'compare':
    case 'contains':
      return block(clauses.that(predicateOf(speakerAbout(scene, subject.id), { ...part, clause }, subject.noun)));
    case 'link': {
      const { head, body } = linkBlock(scene, voice, clause, path);
      return block(head, body);
    }
    case 'relation': {
      const { head, body } = relationBlock(scene, voice, clause, path);
      return block(head, body);
    }
    case 'there': {
      const head = headOf(scene, clause.thing, [...path, 0], { indefinite: true });
      return block(
        say`${clauses.there(voice, head)}${trailing(head.remarks, false)}`,
        about(scene, clause.thing, head.rest),
      );
    }
    case 'test':
      return block(clauses.test(voice, expressionIn(scene, clause.expression, [...path, 0])));
    case 'open':
      return mode === 'plain' ? block(HOLE) : group();
    case 'optional':
    case 'not':
      return group();
    case 'and':
    case 'or': {
      if (mode !== 'plain') return group();
      if (clause.clauses.length === 1)
        return clauseBlock(scene, subject, moded({ clause: clause.clauses[0] ?? clause, path: [...path, 0] }));
      if (clause.clauses.length > 0)
        return block(say`${clauses.junctions[clause.kind]}`, clauseBlocks(scene, subject, [part]));
      const empty =
        clause.kind === 'or' ? say`${scene.words.nothing}` : scene.words.nouns.phrase('a', undefined, 'word');
      return block(clauses.that(clauses.is(voice, empty)));
    }
  }
}

/** The remaining clauses of a thing. */
export function about(scene: Scene, thing: Thing, rest: readonly Located[]): Block[] {
  const { reference: noun, vague } = titleFor(scene, thing.id);
  return clauseBlocks(scene, { id: thing.id, noun: vague ? undefined : noun }, rest);
}

function wayOfLink(scene: Scene, { thing, property, inverse }: LinkClause): Way {
  return wayTo(scene, placeOf(scene.query, thing.id)) ?? { path: property, inverse: Boolean(inverse) };
}

function linkBlock(scene: Scene, voice: Voice, link: LinkClause, path: Path): Block {
  const value = statedValue(scene, link);
  if (value) return statementBlock(scene, voice, link.thing, value, [...path, 0]);
  const { text, rest } = linkLine(scene, voice, wayOfLink(scene, link), link.thing, [...path, 0]);
  return line(text, about(scene, link.thing, rest));
}

/** One clause for a statement and its value. Its linking words focus the statement, where qualifiers are added. */
function statementBlock(scene: Scene, voice: Voice, statement: Thing, value: LinkClause, path: Path): Block {
  const { clauses, nouns } = scene.words;
  const valuePath = [...path, statement.clauses.indexOf(value), 0];
  const { text, rest } = linkLine(scene, voice, wayOfLink(scene, value), value.thing, valuePath);
  const parts = located(statement.clauses, path).filter(({ clause }) => clause !== value);
  const qualifiers = parts.flatMap((part) => qualifierOf(scene, part) ?? []);
  const others = parts.filter((part) => !qualifierOf(scene, part));
  const isSet = statement.name !== undefined || statement.sort || statement.first !== undefined;
  const bare = { ...statement, clauses: [], visibility: undefined };
  const head = headOf(scene, bare, path, { role: nouns.generic.statement });
  const itself =
    others.length > 0 || isSet || scene.referenced.has(statement.id)
      ? [
          line(
            at(path, say`${clauses.inStatement(head.text('a'))}${trailing(head.remarks, others.length > 0)}`),
            about(scene, statement, others),
          ),
        ]
      : [];
  return line(at(path, text), [
    ...about(scene, value.thing, rest),
    ...qualifiers.map((qualifier, index) => qualifierBlock(scene, qualifier, index > 0)),
    ...itself,
  ]);
}

interface Qualifier {
  readonly part: Moded;
  readonly role: Noun;
  readonly thing: Thing;
}

function qualifierOf(scene: Scene, located: Located): Qualifier | undefined {
  const part = moded(located);
  const { clause } = part;
  if (clause.kind !== 'link' || statedValue(scene, clause)) return undefined;
  const way = wayOfLink(scene, clause);
  const role = way.times ? undefined : valueNoun(way);
  return role && { part, role, thing: clause.thing };
}

function qualifierBlock(scene: Scene, { part, role, thing }: Qualifier, isLater: boolean): Block {
  const { text, rest } = qualifierLine(scene, { mode: part.mode }, role, thing, [...part.path, 0]);
  return line(placed(part, isLater ? say`${scene.words.and} ${text}` : text), about(scene, thing, rest));
}

function relationBlock(scene: Scene, voice: Voice, clause: RelationClause, path: Path): Block {
  const { clauses, nouns } = scene.words;
  const determiner = voice.mode === 'not' ? 'any' : 'a';
  const property = headOf(scene, clause.property, [...path, 0], { noun: nouns.generic.property });
  const object = headOf(scene, clause.thing, [...path, 1]);
  const start = clauses.linkedBy(voice, say`${property.text(determiner)}${trailing(property.remarks, true)}`);
  const end = say`${clauses.towards(object.text(determiner), Boolean(clause.inverse))}${trailing(object.remarks, false)}`;
  const below = about(scene, clause.thing, object.rest);
  if (!property.continued) return line(say`${start} ${end}`, below);
  return line(start, [...about(scene, clause.property, property.rest), line(at(path, end), below)]);
}
