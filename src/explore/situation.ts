import type { ColumnName, Grammar, Lexicon } from '../language/grammar.ts';
import { focusedColumn, isExpression } from '../query/columns.ts';
import { extendedPart } from '../query/edit-stages.ts';
import { FUNCTIONS, type FunctionName } from '../query/functions.ts';
import type { Column, ColumnId, Draft } from '../query/tree.ts';
import { expectedTypes, parameterAt, typeOf, typesFor } from '../query/types.ts';
import { focusOf, type Zipper } from '../query/zipper.ts';
import type { ValueType } from '../rdf/datatypes.ts';
import type { Knowledge } from './knowledge.ts';

/** A draft, with what is known of its columns: all that it takes to tell which steps fit. */
export class Situation {
  readonly knowledge: Knowledge;
  readonly grammar: Grammar;
  readonly draft: Draft;
  readonly zipper: Zipper;
  readonly column: Column | undefined;
  readonly lexicon: Lexicon;
  readonly names: ReadonlyMap<ColumnId, ColumnName>;

  constructor(knowledge: Knowledge, grammar: Grammar, draft: Draft) {
    this.knowledge = knowledge;
    this.grammar = grammar;
    this.draft = draft;
    this.zipper = focusOf(draft);
    this.column = focusedColumn(draft);
    this.lexicon = knowledge.lexicon(draft.query);
    this.names = grammar.names(draft.query, this.lexicon);
  }

  get isInExpression(): boolean {
    return isExpression(this.zipper.node);
  }

  nameOf(id: ColumnId): string {
    return this.names.get(id)?.name ?? String(id);
  }

  /** All the types that a column can be read as, the likeliest first; none if unknown. */
  typesOf(id: ColumnId): readonly ValueType[] {
    return this.knowledge.types(this.draft.query, id);
  }

  /** The types of the focused column, or of the focused part of an expression. */
  get types(): readonly ValueType[] {
    const { node } = this.zipper;
    if (!isExpression(node)) return this.column ? this.typesOf(this.column.id) : [];
    if (node.kind === 'use') return this.typesOf(node.column);
    const type = typeOf(node, this.knowledge.typing(this.draft.query));
    return type ? [type] : [];
  }

  /** The types that can fill the focused place in an expression. */
  get expected(): readonly ValueType[] {
    return expectedTypes(this.zipper, this.knowledge.typing(this.draft.query));
  }

  /** Whether the focus can be this function's first argument, and the function can stand where the focus does. */
  fits(name: FunctionName): boolean {
    const signature = FUNCTIONS[name];
    const isHole = this.zipper.node.kind === 'hole';
    if (signature.takes.length === 0 ? !isHole : !overlap(this.types, typesFor(parameterAt(signature, 0))))
      return false;
    const part = extendedPart(this.draft);
    if (!part) return true;
    const gives = signature.gives !== 'alike' ? [signature.gives] : signature.takes[0] === 'alike' ? this.types : [];
    return overlap(gives, expectedTypes(part, this.knowledge.typing(this.draft.query)));
  }
}

/** Where the types are unknown, or any will do, they fit. */
export function overlap(types: readonly ValueType[], wanted: readonly ValueType[] | undefined): boolean {
  return types.length === 0 || !wanted || types.some((type) => wanted.includes(type));
}
