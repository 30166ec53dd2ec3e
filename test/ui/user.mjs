// What a person does with the app and reads from it, for the tests and the screenshots.

export class User {
  constructor(page) {
    this.page = page;
    this.search = page.getByRole('combobox', { name: 'Search the suggestions' });
    this.answer = page.getByRole('region', { name: 'Answer' });
    this.alert = page.getByRole('alert');
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  /** Waits until the source is open and nothing is on its way. */
  async settle() {
    await this.answer.waitFor();
    await this.page.waitForFunction(() => !document.querySelector('[aria-busy="true"], .examples.stale'));
  }

  /** Waits for the address to change, as it does with every step. */
  async changing(act) {
    const before = this.page.url();
    await act();
    await this.page.waitForURL((url) => url.href !== before, { waitUntil: 'commit' });
    await this.settle();
  }

  /** The suggestion with this step line, found with the mouse alone in the section of that name. */
  async find(section, line) {
    await this.settle();
    const chip = this.page.getByRole('button', { name: new RegExp(`^${section} \\d`), pressed: false });
    if (await chip.count()) await chip.click();
    const option = this.page.getByRole('listbox').getByTitle(line, { exact: true });
    while (!(await option.count())) {
      const moved = await this.page.getByRole('listbox').evaluate(async (list) => {
        const from = list.scrollTop;
        list.scrollBy(0, list.clientHeight);
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        return list.scrollTop > from;
      });
      if (!moved) throw new Error(`"${line}" is not among the ${section}.`);
    }
    return option;
  }

  async pick(section, line) {
    const option = await this.find(section, line);
    await this.changing(() => option.click());
  }

  /** Enters step lines in the search box. */
  async type(...lines) {
    for (const line of lines) {
      await this.search.fill(line);
      await this.changing(() => this.search.press('Enter'));
    }
  }

  async clickPhrase(text) {
    const phrase = this.page.getByRole('toolbar', { name: 'Sentence' }).getByRole('button', { name: text });
    await this.changing(() => phrase.first().click());
  }

  async choose(item) {
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** Drops files, given as their texts by name. */
  async drop(files) {
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  async runSparql(text) {
    const editor = this.page.getByRole('textbox', { name: 'SPARQL query' });
    if (!(await editor.count())) await this.button('SPARQL').click();
    await editor.fill(text);
    await this.button('Run').click();
  }

  async sentence() {
    const lines = await this.page.locator('.sentence > p').allTextContents();
    return lines.map((line) => line.trim()).join(' ');
  }

  count() {
    return this.answer.getByRole('heading', { level: 2 }).first().innerText();
  }

  headers() {
    return this.answer.locator('thead th').allInnerTexts();
  }

  /** The outer rows on the page: a text for each cell, and an array of rows for each nested table. */
  rows() {
    return this.answer.locator('[role="grid"] > tbody > tr').evaluateAll((rows) => {
      const read = (row) =>
        [...row.cells].map((cell) =>
          cell.matches('.nested') ? [...(cell.querySelector('table')?.rows ?? [])].map(read) : cell.textContent,
        );
      return rows.map(read);
    });
  }
}
