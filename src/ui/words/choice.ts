import { type Accessor, createEffect, createSignal, on, untrack } from 'solid-js';
import { english as grammar } from '../../language/english/index.ts';
import { languageOf } from '../../language/grammars.ts';
import type { Trail } from '../state/session.ts';
import { createJob, type Job } from '../state/task.ts';
import { english as words } from './english.ts';
import { type Locale, loadLocale } from './locale.ts';

/** The setting that names the language in a link. */
const LANGUAGE = 'lang';
const REMEMBERED = 'querent.language';
const ENGLISH: Locale = { grammar, words };

export interface LanguageChoice {
  /** Absent while the first language loads. */
  readonly locale: Accessor<Locale | undefined>;
  readonly loading: Pick<Job, 'status' | 'error' | 'reset'>;
  choose(tag: string): void;
}

/** The page opens in the link's language, else the last chosen, else the browser's. Undo does not change it. */
export function createLanguageChoice(trail: Trail): LanguageChoice {
  const linked = (): string | undefined => [trail.link().view?.[LANGUAGE] ?? []].flat()[0];
  const named = [untrack(linked), recall()].map((tag) => languageOf(tag ?? '')).find(Boolean);
  const first = (named ?? navigator.languages.map(languageOf).find(Boolean))?.tag ?? 'en';
  const [loaded, setLoaded] = createSignal(first === 'en' ? ENGLISH : undefined);
  const loading = createJob();
  if (first !== 'en') loading.start(() => loadLocale(first), setLoaded);

  // A link says nothing of English until a language has been chosen, so it opens in its reader's own.
  let isChosen = named !== undefined;
  function keepInLink(): void {
    const tag = loaded()?.grammar.language;
    if (!tag || tag === linked() || (tag === 'en' && !isChosen && !linked())) return;
    trail.replace({ ...trail.link(), view: { ...trail.link().view, [LANGUAGE]: [tag] } });
  }
  createEffect(on(trail.link, keepInLink, { defer: true }));

  function adopt(locale: Locale): void {
    isChosen = true;
    remember(locale.grammar.language);
    setLoaded(locale);
    keepInLink();
  }

  return {
    locale: () => loaded() ?? (loading.status() === 'pending' ? undefined : ENGLISH),
    loading,
    choose: (tag) => loading.start(() => loadLocale(tag), adopt),
  };
}

function recall(): string | undefined {
  try {
    return localStorage.getItem(REMEMBERED) ?? undefined;
  } catch {
    return undefined;
  }
}

function remember(tag: string): void {
  try {
    localStorage.setItem(REMEMBERED, tag);
  } catch {
    // Where storage is blocked or full, the link still holds the choice.
  }
}
