import type { ColumnName, Grammar, Lexicon } from '../../language/grammar.ts';
import { focusedColumn, isExpression, placeOf } from '../../query/columns.ts';
import { focusedPlace, focusOn } from '../../query/edit.ts';
import { extendedPart } from '../../query/edit-stages.ts';
import { FUNCTIONS, type FunctionName } from '../../query/functions.ts';
import type { Column, ColumnId, Draft } from '../../query/tree.ts';
import { expectedTypes, parameterAt, typeOf, typesFor } from '../../query/types.ts';
import { focusOf, type Zipper } from '../../query/zipper.ts';
import type { ValueType } from '../../rdf/datatypes.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { Facets } from './facets.ts';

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

  /** The focus is on the value of a Wikibase statement, whose qualifiers go beside it. */
  get isStatementValue(): boolean {
    const { clause } = this.column ? placeOf(this.draft.query, this.column.id) : {};
    if (clause?.kind !== 'link' || clause.inverse || clause.property.kind !== 'iri') return false;
    return this.knowledge.labels.role(clause.property)?.use === 'statementProperty';
  }

  /** What the data offers for the focused column. */
  facets(): Facets {
    return new Facets(this.knowledge, this.draft, focusedPlace(this.draft).column.id);
  }

  /** What it offers for the thing that has the focused one, if there is such a thing. */
  besideFacets(): Facets | undefined {
    const { subject, clause } = focusedPlace(this.draft);
    if (subject === undefined || !clause || this.zipper.node.kind === 'open') return undefined;
    return this.facetsOf(subject);
  }

  facetsOf(column: ColumnId): Facets {
    return new Facets(this.knowledge, focusOn(this.draft.query, column), column);
  }

  /** Whether two columns may have a value in common, by their types and classes. */
  mayMeet(a: ColumnId, b: ColumnId): boolean {
    const classesOf = (id: ColumnId): string[] => {
      const stated = placeOf(this.draft.query, id).column.clauses.flatMap((own) =>
        own.kind === 'class' ? own.classes : [],
      );
      return (stated.length ? stated : this.lexicon.classes(id)).map(({ value }) => value);
    };
    const meet = <Item>(some: readonly Item[], others: readonly Item[]): boolean =>
      some.length === 0 || others.length === 0 || some.some((item) => others.includes(item));
    return meet(this.typesOf(a), this.typesOf(b)) && meet(classesOf(a), classesOf(b));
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
