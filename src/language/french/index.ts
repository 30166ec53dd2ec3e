import { grammarOf } from '../compose.ts';
import type { Grammar } from '../grammar.ts';
import { listed, piece, say } from '../text.ts';
import type { Noun, QueryWords, StepWords } from '../words.ts';
import { CLAUSES } from './clauses.ts';
import { EVERYDAY } from './everyday.ts';
import { FUNCTION_WORDS } from './functions.ts';
import { NOUNS, nounOf, ordinal } from './nouns.ts';
import { quote, readLabel } from './readings.ts';
import { agreed, liaison } from './spelling.ts';
import { TERMS } from './terms.ts';

const LOCALE = 'fr-FR';

function first(count: number, noun?: Noun): string {
  const word = agreed('premier', noun?.feminine);
  return count === 1 ? `${noun?.feminine ? 'la' : 'le'} ${word}` : `les ${count.toLocaleString(LOCALE)} ${word}s`;
}

const QUERY: QueryWords = {
  give: 'Donne-moi',
  ask: 'Existe-t-il',
  questionMark: '\u00a0?',
  forEach: 'pour',
  where: 'où',
  computed: 'avec une valeur',
  visibilities: { shown: 'colonne affichée', hidden: 'colonne masquée' },
  orders: {
    number: { highest: 'par ordre décroissant', lowest: 'par ordre croissant' },
    date: { highest: 'du plus récent au plus ancien', lowest: 'du plus ancien au plus récent' },
    text: { highest: 'de Z à A', lowest: 'de A à Z' },
  },
  tieBreak: (order, position) => (position === 2 ? `puis ${order}` : `${order} en ${ordinal(position)} tri`),
  first: (count, noun) => `${count === 1 ? 'seulement ' : ''}${first(count, noun)}`,
  counting: (each, owners) => say`en comptant ${each} une fois${owners && say` pour ${owners}`}`,
  raw: 'des valeurs telles quelles',
  separatedBy: (separator) => say`avec ${separator} pour séparateur`,
  slice(limit, offset, rows) {
    const [only, other] = rows;
    const noun = other ? nounOf(['combinaison']) : (only ?? nounOf(['ligne']));
    const columns =
      other &&
      say` de ${listed(
        rows.map(({ text }) => piece('name', text)),
        'et',
      )}`;
    const unit = say`${piece(only && !other ? 'name' : 'word', limit === 1 ? noun.text : noun.plural)}${columns}`;
    const skipped = offset && first(offset, noun);
    if (limit === undefined)
      return say`${noun.feminine ? 'toutes' : 'tous'} les ${unit}${skipped ? ` sauf ${skipped}` : ''}`;
    if (!skipped) return say`seulement ${first(limit, noun)} ${unit}`;
    return say`seulement ${limit === 1 ? agreed('un', noun.feminine) : limit.toLocaleString(LOCALE)} ${unit} après ${skipped}`;
  },
  sortedBy: (keys) => say`en triant par ${keys}`,
  viewedBy: (columns) => say`en présentant par ${columns}`,
};

const STEPS: StepWords = {
  commands: {
    optional: 'éventuellement',
    not: 'ne … pas',
    or: 'ou …',
    and: 'et …',
    repeat: 'directement ou non',
    also: 'et aussi …',
    hide: 'masquer cette colonne',
    show: 'afficher cette colonne',
    ask: 'en existe-t-il\u00a0?',
    delete: 'supprimer ceci',
    focus: 'aller ici',
    up: 'monter',
    down: 'descendre',
    left: 'aller à gauche',
    right: 'aller à droite',
    unsort: 'sans ordre imposé',
    unlimit: 'sans limite',
    unview: 'présenter dans l’ordre de la phrase',
    lead: 'avant les autres tris',
    constant: 'une valeur à saisir …',
    apart: 'dans une nouvelle synthèse',
    details: 'avec ses précisions',
  },
  aggregates: {
    count: 'leur nombre',
    sum: 'le total',
    average: 'la moyenne',
    min: 'le minimum',
    max: 'le maximum',
    list: 'leur liste',
    sample: 'un exemple',
  },
  between: (low, high) => say`de ${low} à ${high}`,
  name: (name) => say`nommer ceci ${name ? quote(name) : '…'}`,
  goTo: (column) => say`aller à ${column}`,
  onceFor: (each) => say`en comptant une fois pour ${each}`,
  view: (columns) => say`présenter par ${columns}`,
  top: (count) => `seulement le top ${count}`,
};

export const french: Grammar = grammarOf({
  language: 'fr',
  locale: LOCALE,
  and: 'et',
  or: 'ou',
  not: 'pas',
  nothing: 'rien',
  quote,
  truth: { true: 'vrai', false: 'faux' },
  eras: { before: 'av. J.-C.', common: 'apr. J.-C.' },
  dayOfMonth: (day) => (day === 1 ? '1er' : String(day)),
  liaison,
  nouns: { ...NOUNS, read: readLabel },
  clauses: CLAUSES,
  query: QUERY,
  functions: FUNCTION_WORDS,
  steps: STEPS,
  everyday: EVERYDAY,
  terms: TERMS,
});
