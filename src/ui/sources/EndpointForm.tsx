import { createSignal, For, type JSX, untrack } from 'solid-js';
import type { Credentials } from '../../source/network.ts';
import { PRESETS } from '../../source/presets.ts';
import { Button } from '../controls/Button.tsx';
import { useWords } from '../words/context.ts';
import type { Connection } from './connection.ts';

export function EndpointForm(props: { connection: Connection }): JSX.Element {
  const say = useWords().sources;
  const origin = untrack(() => props.connection.origin());
  const current = origin.kind === 'endpoint' ? [origin] : [];
  const [url, setUrl] = createSignal(current[0]?.url ?? '');
  let secrets: HTMLDetailsElement | undefined;

  /** What was typed for one server is never sent to another. */
  function changeUrl(next: string): void {
    const [from, to] = [url(), next].map((text) => (URL.canParse(text) ? new URL(text).origin : undefined));
    if (from && from !== to) for (const input of secrets?.querySelectorAll('input') ?? []) input.value = '';
    setUrl(next);
  }

  function onSubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const { graphs } = [...current, ...PRESETS].find((known) => known.url === url().trim()) ?? {};
    props.connection.openEndpoint(url(), { graphs, credentials: credentialsIn(new FormData(event.currentTarget)) });
  }

  return (
    <form onSubmit={onSubmit}>
      <div class="field-row">
        <label>
          {say.endpoint}
          <input
            type="text"
            inputmode="url"
            required
            spellcheck={false}
            placeholder="https://example.org/sparql"
            value={url()}
            onInput={(event) => changeUrl(event.currentTarget.value)}
          />
        </label>
        <Button type="submit" label={say.connect} />
      </div>
      <fieldset class="chips" aria-label={say.presets}>
        <For each={PRESETS}>
          {(preset) => (
            <button type="button" aria-pressed={preset.url === url()} onClick={() => changeUrl(preset.url)}>
              {preset.name}
            </button>
          )}
        </For>
      </fieldset>
      <details ref={secrets}>
        <summary>{say.signIn}</summary>
        <div class="field-row">
          <label>
            {say.user}
            <input name="user" type="text" autocomplete="off" spellcheck={false} />
          </label>
          <label>
            {say.password}
            <input name="password" type="password" autocomplete="off" />
          </label>
          <label>
            {say.token}
            <input name="token" type="password" autocomplete="off" />
          </label>
        </div>
        <p>{say.signInHelp}</p>
      </details>
    </form>
  );
}

function credentialsIn(form: FormData): Credentials | undefined {
  const [user = '', password = '', token = ''] = ['user', 'password', 'token'].map((name) => String(form.get(name)));
  if (token) return { token };
  return user || password ? { user, password } : undefined;
}
