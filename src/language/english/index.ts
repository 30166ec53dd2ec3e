import { grammarOf } from '../compose.ts';
import type { Grammar } from '../grammar.ts';
import { listed, piece, say } from '../text.ts';
import type { QueryWords, StepWords } from '../words.ts';
import { CLAUSES } from './clauses.ts';
import { EVERYDAY } from './everyday.ts';
import { FUNCTION_WORDS } from './functions.ts';
import { NOUNS, ordinal } from './nouns.ts';
import { readLabel } from './readings.ts';

const LOCALE = 'en-GB';

function quote(text: string): string {
  return `“${text}”`;
}

function first(count: number): string {
  return count === 1 ? 'the first' : `the first ${count.toLocaleString(LOCALE)}`;
}

const QUERY: QueryWords = {
  give: 'Give me',
  ask: 'Is there',
  questionMark: '?',
  forEach: 'for',
  where: 'where',
  computed: 'where',
  visibilities: { shown: 'shown', hidden: 'hidden' },
  orders: {
    number: { highest: 'highest first', lowest: 'lowest first' },
    date: { highest: 'latest first', lowest: 'earliest first' },
    text: { highest: 'Z to A', lowest: 'A to Z' },
  },
  tieBreak: (order, position) => (position === 2 ? `then ${order}` : `${order} as the ${ordinal(position)} sort`),
  first: (count) => (count === 1 ? 'only the first' : first(count)),
  counting: (each, owners) => say`counting ${each} once${owners && say` for ${owners}`}`,
  raw: 'of the values as stored',
  separatedBy: (separator) => say`separated by ${separator}`,
  slice(limit, offset, rows) {
    const form = limit === 1 ? 'text' : 'plural';
    const [only, other] = rows;
    const columns = listed(
      rows.map((noun) => piece('name', noun.text)),
      'and',
    );
    const s = limit === 1 ? '' : 's';
    const unit = other ? say`combination${s} of ${columns}` : only ? piece('name', only[form]) : `row${s}`;
    if (limit === undefined) return say`all the ${unit}${offset ? ` but ${first(offset)}` : ''}`;
    if (!offset) return say`only ${first(limit)} ${unit}`;
    return say`only the ${limit === 1 ? '' : `${limit.toLocaleString(LOCALE)} `}${unit} after ${first(offset)}`;
  },
  sortedBy: (keys) => say`by ${keys}`,
  viewedBy: (columns) => say`viewed by ${columns}`,
};

const STEPS: StepWords = {
  commands: {
    optional: 'optionally',
    not: 'not',
    or: 'or …',
    and: 'and …',
    repeat: 'directly or not',
    also: 'and also …',
    hide: 'hide this column',
    show: 'show this column',
    ask: 'is there any?',
    delete: 'delete this',
    focus: 'go there',
    up: 'go up',
    down: 'go down',
    left: 'go left',
    right: 'go right',
    unsort: 'in no set order',
    unlimit: 'all of them',
    unview: 'view in the order of the sentence',
    lead: 'before other sorts',
    constant: 'a value that you type …',
    apart: 'in a new summary',
    details: 'with its details',
  },
  aggregates: {
    count: 'the number of them',
    sum: 'the total',
    average: 'the average',
    min: 'the minimum',
    max: 'the maximum',
    list: 'the list of them',
    sample: 'a sample',
  },
  between: (low, high) => say`from ${low} to ${high}`,
  name: (name) => say`name it ${name ? quote(name) : '…'}`,
  goTo: (column) => say`go to ${column}`,
  onceFor: (each) => say`counting once for ${each}`,
  view: (columns) => say`view by ${columns}`,
  top: (count) => `only the top ${count}`,
};

export const english: Grammar = grammarOf({
  language: 'en',
  locale: LOCALE,
  and: 'and',
  or: 'or',
  not: 'not',
  nothing: 'nothing',
  quote,
  truth: { true: 'true', false: 'false' },
  eras: { before: 'BCE', common: 'CE' },
  dayOfMonth: String,
  nouns: { ...NOUNS, read: readLabel },
  clauses: CLAUSES,
  query: QUERY,
  functions: FUNCTION_WORDS,
  steps: STEPS,
  everyday: EVERYDAY,
});
