import { type ValueType, valueType } from '../rdf/datatypes.ts';
import { AGGREGATES } from './aggregates.ts';
import { placeOf } from './columns.ts';
import { FUNCTIONS, type Parameter, type Signature } from './functions.ts';
import type { Application, ColumnId, Expression, Query } from './tree.ts';
import type { Zipper } from './zipper.ts';

/** The type of a column's values, where it is known. */
export type Typing = (column: ColumnId) => ValueType | undefined;

const ANY: readonly ValueType[] = ['thing', 'number', 'text', 'date', 'boolean'];
const KINDS: Readonly<Partial<Record<Parameter, readonly ValueType[]>>> = {
  any: ANY,
  alike: ANY,
  literal: ['number', 'text', 'date', 'boolean'],
  ordered: ['number', 'text', 'date'],
};

/** Extends the types that the data gives to things over the computed columns. */
export function typingOf(query: Query, things: Typing): Typing {
  const known = new Map<ColumnId, ValueType | undefined>();
  const typing: Typing = (id) => (known.has(id) ? known : known.set(id, find(id))).get(id);
  const find: Typing = (id) => {
    const { column } = placeOf(query, id);
    if (column.kind === 'thing') return things(id);
    if (column.kind === 'formula') return typeOf(column.expression, typing);
    return AGGREGATES[column.aggregate].gives ?? typing(column.of);
  };
  return typing;
}

export function typeOf(expression: Expression, typing: Typing): ValueType | undefined {
  switch (expression.kind) {
    case 'hole':
      return undefined;
    case 'use':
      return typing(expression.column);
    case 'constant':
      return valueType(expression.value);
    case 'apply': {
      const { gives } = FUNCTIONS[expression.function];
      return gives === 'alike' ? sharedType(expression, typing) : gives;
    }
  }
}

export function parameterAt({ takes }: Signature, index: number): Parameter {
  return takes[index] ?? takes.at(-1) ?? 'any';
}

export function typesFor(parameter: Parameter): readonly ValueType[] {
  return KINDS[parameter] ?? [parameter as ValueType];
}

function isShared(parameter: Parameter): boolean {
  return parameter === 'alike' || parameter === 'ordered';
}

/** The type of the arguments that must be alike, leaving out the one at `except`. */
function sharedType({ function: name, args }: Application, typing: Typing, except = -1): ValueType | undefined {
  return args
    .filter((_, index) => index !== except && isShared(parameterAt(FUNCTIONS[name], index)))
    .map((argument) => typeOf(argument, typing))
    .find((type) => type !== undefined);
}

/** The type that an argument is read as, where the function sets one. */
export function readingAt(application: Application, index: number, typing: Typing): ValueType | undefined {
  const parameter = parameterAt(FUNCTIONS[application.function], index);
  if (isShared(parameter)) return sharedType(application, typing);
  return KINDS[parameter] ? undefined : (parameter as ValueType);
}

/** The types that fit in the place of a part of an expression. */
export function expectedTypes({ context }: Zipper, typing: Typing): readonly ValueType[] {
  const parent = context?.parent.node;
  if (parent?.kind === 'test') return ['boolean'];
  if (!context || parent?.kind !== 'apply') return ANY;
  const signature = FUNCTIONS[parent.function];
  const parameter = parameterAt(signature, context.index);
  if (!isShared(parameter)) return typesFor(parameter);
  const shared = sharedType(parent, typing, context.index);
  if (shared) return [shared];
  return signature.gives === 'alike' ? expectedTypes(context.parent, typing) : typesFor(parameter);
}
