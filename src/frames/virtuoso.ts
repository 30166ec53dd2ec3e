import { missing } from '../plan/arithmetic.ts';
import { bind, call, select, variable } from '../plan/build.ts';
import type { Dialect } from '../plan/dialects.ts';
import type { Operand, Output, Part, Select } from '../plan/plan.ts';
import { certainIn } from '../plan/variables.ts';
import { iri } from '../rdf/term.ts';
import { isSliced, namesOf } from './relation.ts';

const GAP = iri('urn:querent:gap');

/** A plan of the same meaning, without two shapes that Virtuoso 7 answers wrongly. */
export function forVirtuoso(plan: Select, dialect: Dialect): Select {
  const mended = (part: Part, isOptional: boolean): Part => {
    switch (part.kind) {
      case 'select': {
        const query = forVirtuoso(part, dialect);
        // It takes an OPTIONAL that holds a LIMIT for a plain join. A subquery's rows all differ, so DISTINCT loses none.
        const fenced = select(namesOf(query), [query], { distinct: true });
        return isOptional && isSliced(part) ? withGapsMarked(fenced, dialect) : query;
      }
      case 'optional':
      case 'group':
        return { ...part, parts: part.parts.map((inner) => mended(inner, isOptional || part.kind === 'optional')) };
      case 'union':
        return { ...part, options: part.options.map((parts) => parts.map((inner) => mended(inner, isOptional))) };
      default:
        return part;
    }
  };
  return withGapsMarked({ ...plan, where: plan.where.map((part) => mended(part, false)) }, dialect);
}

/** Its DISTINCT and GROUP BY may keep apart rows that lack the same value. So they see a mark, which is then taken off. */
function withGapsMarked(query: Select, dialect: Dialect): Select {
  const { orderBy, offset, limit, ...unsliced } = query;
  const { distinct, groupBy, where, outputs } = query;
  const certain = certainIn(where);
  const gaps = (groupBy ?? (distinct ? namesOf(query) : [])).filter((name) => !certain.includes(name));
  if (gaps.length === 0) return query;

  const marked = (name: string): string => (gaps.includes(name) ? `${name}__marked` : name);
  const filled = (name: string): Operand => call('coalesce', variable(name), GAP);
  const markedOutput = (output: Output): Output =>
    gaps.includes(output.variable) ? { variable: marked(output.variable), value: filled(output.variable) } : output;
  const inner: Select = groupBy
    ? {
        ...unsliced,
        where: [...where, ...gaps.map((name) => bind(marked(name), filled(name)))],
        groupBy: groupBy.map(marked),
        outputs: [...groupBy.map((name) => ({ variable: marked(name) })), ...outputs.filter((output) => output.value)],
      }
    : { ...unsliced, outputs: outputs.map(markedOutput) };
  const restored = gaps.map((name) => {
    const value = variable(marked(name));
    return bind(name, call('if', call('=', value, GAP), missing(dialect), value));
  });
  return select(namesOf(query), [inner, ...restored], { orderBy, offset, limit });
}
