import { createSignal, For, type JSX, Match, Show, Switch } from 'solid-js';
import type { Fact } from '../../explore/description.ts';
import type { Explorer } from '../../explore/explorer.ts';
import type { Iri, Term } from '../../rdf/term.ts';
import { textOf } from '../answer/display.ts';
import { Icon } from '../controls/Icon.tsx';
import { useWords } from '../words/context.ts';

interface FactsProps {
  facts: readonly Fact[];
  explorer: Explorer;
  /** The counts are the least that they can be. */
  isPartial: boolean;
  onVisit: (thing: Iri) => void;
  /** Asks for all of a property's values. */
  onList: (property: Iri) => void;
  /** Adds a property to the question, where the thing stands in it. */
  onAdd?: (property: Iri) => void;
}

export function Facts(props: FactsProps): JSX.Element {
  const words = useWords();
  return (
    <dl>
      <For each={props.facts}>
        {(fact) => (
          <div>
            <dt title={fact.property.value}>
              <Show when={props.onAdd} fallback={props.explorer.label(fact.property)}>
                <button type="button" title={words.description.add} onClick={() => props.onAdd?.(fact.property)}>
                  {props.explorer.label(fact.property)}
                  <Icon name="plus" />
                </button>
              </Show>
            </dt>
            <Values {...props} fact={fact} />
          </div>
        )}
      </For>
    </dl>
  );
}

/** How many of a property's many values are shown at first. */
const FEW = 4;

function Values(props: FactsProps & { fact: Fact }): JSX.Element {
  const words = useWords();
  const [isOpen, setOpen] = createSignal(false);
  const isCut = (): boolean => !isOpen() && props.fact.values.length > FEW + 1;
  const label = (): string => {
    if (isCut()) return words.description.more;
    const { count, values } = props.fact;
    return count > values.length
      ? words.description.list(words.suggestions.figure(count, props.isPartial))
      : words.table.fewer;
  };
  function onClick(): void {
    if (isCut() || props.fact.count === props.fact.values.length) setOpen(!isOpen());
    else props.onList(props.fact.property);
  }
  return (
    <dd>
      <For each={isCut() ? props.fact.values.slice(0, FEW) : props.fact.values}>
        {(term) => <Value term={term} explorer={props.explorer} onVisit={props.onVisit} />}
      </For>
      <Show when={props.fact.count > FEW + 1}>
        <button type="button" class="all" onClick={onClick}>
          {label()}
        </button>
      </Show>
    </dd>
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
