import { select, triple, variable } from '../../plan/build.ts';
import type { PropertyPath } from '../../query/tree.ts';
import { type Iri, isValue } from '../../rdf/term.ts';
import type { Client } from './client.ts';

/** Past this many links a hierarchy is not shown as a tree, though "or anything under it" still works. */
const MOST_LINKS = 20_000;

/** Which classes or values lie under which. */
export class Hierarchy {
  readonly #parents = new Map<string, Iri[]>();
  readonly #withChildren = new Set<string>();

  /** Nothing, where the hierarchy is too large to hold. */
  static async load(client: Client, wider: PropertyPath, signal?: AbortSignal): Promise<Hierarchy | undefined> {
    const link = triple(variable('child'), wider, variable('parent'));
    const rows = await client.ifQuick(
      select(['child', 'parent'], [link], { distinct: true, limit: MOST_LINKS }),
      signal,
    );
    if (!rows || rows.length === MOST_LINKS) return undefined;
    const hierarchy = new Hierarchy();
    for (const { child, parent } of rows) {
      if (!child || !isValue(parent) || parent.kind !== 'iri' || parent.value === child.value) continue;
      hierarchy.#parents.set(child.value, [...hierarchy.parentsOf(child.value), parent]);
      hierarchy.#withChildren.add(parent.value);
    }
    return hierarchy;
  }

  parentsOf(value: string): readonly Iri[] {
    return this.#parents.get(value) ?? [];
  }

  hasChildren(value: string): boolean {
    return this.#withChildren.has(value);
  }

  /** These and all above them, as far as they have something under them. */
  headsOf(items: readonly Iri[]): Iri[] {
    const found = new Map(items.map((item) => [item.value, item]));
    for (const value of found.keys()) for (const parent of this.parentsOf(value)) found.set(parent.value, parent);
    return [...found.values()].filter(({ value }) => this.hasChildren(value));
  }

  /** Each of these once, after the first of its parents that is among them, with its depth. They keep their order. */
  outline(values: readonly string[]): { readonly value: string; readonly depth: number }[] {
    const known = new Set(values);
    const children = new Map<string | undefined, string[]>();
    for (const value of known) {
      const parent = this.parentsOf(value).find((other) => known.has(other.value))?.value;
      children.set(parent, [...(children.get(parent) ?? []), value]);
    }
    const visit = (value: string, depth: number): { value: string; depth: number }[] =>
      known.delete(value)
        ? [{ value, depth }, ...(children.get(value) ?? []).flatMap((child) => visit(child, depth + 1))]
        : [];
    // What is left after the roots lies on a cycle.
    return [...(children.get(undefined) ?? []), ...values].flatMap((value) => visit(value, 0));
  }
}
