import { For, type JSX, Match, Show, Switch } from 'solid-js';
import type { Fact } from '../../explore/description.ts';
import type { Explorer } from '../../explore/explorer.ts';
import type { Iri, Term } from '../../rdf/term.ts';
import { textOf } from '../answer/display.ts';
import { useWords } from '../words/context.ts';

interface FactsProps {
  facts: readonly Fact[];
  explorer: Explorer;
  /** The counts are the least that they can be. */
  isPartial: boolean;
  onVisit: (thing: Iri) => void;
  /** Asks for all of a property's values. */
  onList: (property: Iri) => void;
}

export function Facts(props: FactsProps): JSX.Element {
  const words = useWords();
  return (
    <dl>
      <For each={props.facts}>
        {({ property, values, count }) => (
          <div>
            <dt title={property.value}>{props.explorer.label(property)}</dt>
            <dd>
              <For each={values}>
                {(term) => <Value term={term} explorer={props.explorer} onVisit={props.onVisit} />}
              </For>
              <Show when={count > values.length}>
                <button type="button" class="all" onClick={() => props.onList(property)}>
                  {words.description.list(words.suggestions.figure(count, props.isPartial))}
                </button>
              </Show>
            </dd>
          </div>
        )}
      </For>
    </dl>
  );
}

function Value(props: Pick<FactsProps, 'explorer' | 'onVisit'> & { term: Term }): JSX.Element {
  const words = useWords();
  const text = (): string | undefined => textOf(props.explorer, props.term);
  return (
    <Switch fallback={<span dir="auto">{text() ?? <i>{words.cell.unnamed}</i>}</span>}>
      <Match when={props.term.kind === 'iri' && props.term}>
        {(thing) => (
          <button type="button" dir="auto" onClick={() => props.onVisit(thing())}>
            {text()}
          </button>
        )}
      </Match>
    </Switch>
  );
}
