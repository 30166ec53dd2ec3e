import { For, type JSX, Show } from 'solid-js';
import { Button } from './controls/Button.tsx';
import { Icon } from './controls/Icon.tsx';
import { Failure } from './controls/Notice.tsx';
import { EXAMPLES, type Example } from './examples.ts';
import { createJob } from './state/task.ts';
import { useWorkspace } from './state/workspace.ts';
import { useWords } from './words/context.ts';
import './welcome.css';

const CREDITS = [
  { name: 'world-countries', url: 'https://github.com/mledoze/countries', licence: 'ODbL' },
  { name: 'country-json', url: 'https://github.com/samayo/country-json', licence: 'MIT' },
  { name: 'GeoNames', url: 'https://www.geonames.org/', licence: 'CC BY 4.0' },
];

/** What the answer's pane shows before anything is asked. */
export function Welcome(props: { isDemo: boolean; onChoose?: () => void }): JSX.Element {
  const words = useWords();
  return (
    <div class="welcome">
      <h2>{words.welcome.title}</h2>
      <ol>
        <For each={words.welcome.steps}>{(step) => <li>{step}</li>}</For>
      </ol>
      <Show when={props.isDemo}>
        <h3>{words.demo.try}</h3>
        <Examples />
        <footer>
          <Show when={props.onChoose}>
            <Button label={words.welcome.ownData} icon="upload" onClick={() => props.onChoose?.()} />
          </Show>
          <p>
            {words.demo.credit}{' '}
            <For each={CREDITS}>
              {({ name, url, licence }, index) => (
                <>
                  {index() ? ', ' : ''}
                  <a href={url} target="_blank" rel="noreferrer">
                    {name}
                  </a>{' '}
                  ({licence})
                </>
              )}
            </For>
            .
          </p>
        </footer>
      </Show>
    </div>
  );
}

function Examples(): JSX.Element {
  const { session, explorer } = useWorkspace();
  const words = useWords();
  const following = createJob();

  function open({ steps, show }: Example): void {
    const source = explorer();
    if (!source) return;
    following.start(
      (signal) => source.follow(steps, undefined, signal),
      (draft) => session.amend({ draft, view: show && { show: [show] }, notes: undefined }),
    );
  }

  return (
    <>
      <ul class="examples" classList={{ stale: following.status() === 'pending' }}>
        <For each={Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]}>
          {(name) => (
            <li>
              <button type="button" onClick={() => open(EXAMPLES[name])}>
                {words.demo.examples[name]}
                <Icon name="arrow" />
              </button>
            </li>
          )}
        </For>
      </ul>
      <Show when={following.status() === 'failed'}>
        <Failure error={following.error()} />
      </Show>
    </>
  );
}
