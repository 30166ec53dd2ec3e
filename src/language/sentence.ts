import { placesOf } from '../query/columns.ts';
import type { Thing } from '../query/tree.ts';
import { about } from './clauses.ts';
import { HOLE } from './expressions.ts';
import type { Sentence } from './grammar.ts';
import { reference, trailing } from './notes.ts';
import type { Scene } from './scene.ts';
import { stageBlocks } from './stages.ts';
import { at, type Block, endedWith, line, linesOf, listed, say } from './text.ts';
import { headOf } from './things.ts';

export function sentenceOf(scene: Scene): Sentence {
  const { query, words } = scene;
  const { patterns, stages } = query;
  const viewed = (query.viewBy ?? []).filter((id) => placesOf(query).has(id)).map((id) => reference(scene, id, 'bare'));
  const parts = [
    ...patterns.map((thing, index) => [patternBlock(scene, thing, index)]),
    ...stages.map((stage, index) => stageBlocks(scene, stage, [patterns.length + index], stages[index - 1])),
    viewed.length ? [line(at([], words.query.viewedBy(listed(viewed, words.and))))] : [],
  ].filter((blocks) => blocks.length > 0);
  const blocks = parts.flatMap((part, index) => {
    const mark = index < parts.length - 1 ? ',' : query.ask && words.query.questionMark;
    return part.map((block) => (mark && block === part.at(-1) ? endedWith(block, mark) : block));
  });
  return blocks.flatMap((block) => linesOf(block, words.liaison));
}

function patternBlock(scene: Scene, thing: Thing, index: number): Block {
  const { query, words } = scene;
  const opening = index
    ? at([index], say`${words.and}`)
    : at([], say`${query.ask ? words.query.ask : words.query.give}`);
  const isSet = thing.name !== undefined || thing.sort || thing.first !== undefined || thing.visibility;
  if (thing.clauses.length === 0 && !isSet && !scene.referenced.has(thing.id))
    return line(say`${opening} ${at([index], HOLE)}`);
  const head = headOf(scene, thing, [index], { indefinite: query.ask });
  const text = say`${head.text(query.ask ? 'a' : 'every')}${trailing(head.remarks, false)}`;
  return line(say`${opening} ${at([index], text)}`, about(scene, thing, head.rest));
}
