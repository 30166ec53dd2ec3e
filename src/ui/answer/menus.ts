import type { AnswerColumn } from '../../explore/answer.ts';
import type { Step } from '../../query/step.ts';
import type { Order } from '../../query/tree.ts';
import { XSD_BASE } from '../../rdf/namespaces.ts';
import { type Iri, isValue, type Term } from '../../rdf/term.ts';
import { copy } from '../controls/Button.tsx';
import type { MenuContent, MenuItem } from '../controls/Menu.tsx';
import { type Answered, VIEW_BY } from '../state/answered.ts';
import type { Session } from '../state/session.ts';
import type { Words } from '../words/english.ts';
import { textOf } from './display.ts';

export interface MenuScope {
  readonly session: Session;
  readonly answered: Answered;
  readonly words: Words;
}

export function columnMenu({ session, answered, words }: MenuScope, column: AnswerColumn): MenuContent {
  const { id, name } = column;
  const say = words.column;
  const viewBy = (run: () => void): MenuItem => ({ label: say.viewBy(name), icon: 'nested', run });
  if (id === undefined) return { title: name, items: [viewBy(() => session.set(VIEW_BY, [name]))] };

  const sort = (order: Order): MenuItem =>
    column.sort === order
      ? { label: say.unsort, icon: 'close', run: () => session.stepAt(id, { kind: 'sort' }) }
      : { label: say[order], icon: order, run: () => session.stepAt(id, { kind: 'sort', order, lead: true }) };
  const items = [sort('highest'), sort('lowest')];
  if (answered.answer.columns.length > 1) {
    if (answered.answer.schema.columns[0] !== name) {
      items.push(viewBy(() => session.stepAt(id, { kind: 'view', columns: [id] })));
    }
    items.push({ label: say.hide, icon: 'hide', run: () => session.stepAt(id, { kind: 'hide' }) });
  }
  return { title: name, items };
}

const LONGEST_TITLE = 600;

export function cellMenu(
  { session, answered, words }: MenuScope,
  column: AnswerColumn,
  term: Exclude<Term, Iri>,
): MenuContent {
  const { id } = column;
  const say = words.cell;
  const text = textOf(answered.explorer, term, column) ?? say.unnamed;
  const title = text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE)}…` : text;
  const items: MenuItem[] = [];
  if (id !== undefined && isValue(term)) {
    const keep = { kind: 'keep', condition: { kind: 'is', values: [term] } } satisfies Step;
    items.push(
      { label: say.only(title), icon: 'filter', run: () => session.stepAt(id, keep) },
      { label: say.except(title), icon: 'minus', run: () => session.stepAt(id, { ...keep, negated: true }) },
    );
  }
  items.push({ label: say.copy, icon: 'copy', run: () => copy(term.value, words.copyByHand) });
  return { title, detail: detailOf(term, words), items };
}

function detailOf(term: Exclude<Term, Iri>, words: Words): string {
  if (term.kind === 'blank') return words.cell.blank;
  return term.language ? words.cell.language(term.language) : term.datatype.replace(XSD_BASE, 'xsd:');
}
