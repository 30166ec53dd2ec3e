import type { JSX } from 'solid-js';
import { LANGUAGES } from '../../language/grammars.ts';
import { Button } from '../controls/Button.tsx';
import { createMenu, type MenuItem } from '../controls/Menu.tsx';
import { useWords } from './context.ts';

export function LanguageButton(props: { onChoose: (tag: string) => void }): JSX.Element {
  const words = useWords();
  const menu = createMenu();
  const items = LANGUAGES.map(
    ({ tag, name }): MenuItem => ({ label: name, lang: tag, run: () => props.onChoose(tag) }),
  );
  const current = items.find(({ lang }) => lang === words.language)?.label ?? '';
  return (
    <>
      <Button
        label={current}
        title={words.chooseLanguage}
        aria-label={`${words.chooseLanguage}: ${current}`}
        icon="globe"
        look="quiet"
        bare="narrow"
        aria-haspopup="menu"
        onClick={(event) => menu.open(event.currentTarget, { title: words.chooseLanguage, items })}
      />
      <menu.Menu />
    </>
  );
}
