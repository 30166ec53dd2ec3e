import type { QuerentChange } from './element/change.ts';

export type { QuerentChange };

/** `<querent-builder>`. Its attributes are `source`, `source-kind`, `query` and `lang`. */
export interface QuerentBuilderElement extends HTMLElement {
  addEventListener(
    type: 'change',
    listener: (event: CustomEvent<QuerentChange>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'querent-builder': QuerentBuilderElement;
  }
}

const TAG = 'querent-builder';

/** The builder's code needs a page, so it loads with the first element, and a server can import this module. */
function define(): void {
  class BuilderElement extends HTMLElement {
    static readonly observedAttributes = ['source', 'source-kind', 'query', 'lang'];
    readonly #root = this.attachShadow({ mode: 'open' });
    #embedding: Promise<{ update(): void }> | undefined;

    connectedCallback(): void {
      this.#embedding ??= import('./element/embed.tsx').then(({ embed }) => embed(this, this.#root));
      this.#update();
    }

    disconnectedCallback(): void {
      this.#update();
    }

    attributeChangedCallback(): void {
      this.#update();
    }

    /** It comes after the script in hand, so a move within the page, or several attributes at once, is one change. */
    #update(): void {
      this.#embedding?.then(
        (embedding) => embedding.update(),
        (error: unknown) => this.#root.replaceChildren(String(error)),
      );
    }
  }
  customElements.define(TAG, BuilderElement);
}

if (typeof customElements !== 'undefined' && !customElements.get(TAG)) define();
