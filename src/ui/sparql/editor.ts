import { syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Prec } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import { sparql } from 'codemirror-lang-sparql';

export interface Fault {
  readonly message: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface Editor {
  setText(text: string): void;
  mark(fault: Fault | undefined): void;
  destroy(): void;
}

interface EditorOptions {
  readonly label: string;
  readonly hint: string;
  onEdit(text: string): void;
  onRun(): void;
}

export function createEditor(parent: HTMLElement, { label, hint, onEdit, onRun }: EditorOptions): Editor {
  let isOwnChange = false;
  const run = (): boolean => {
    onRun();
    return true;
  };
  const view = new EditorView({
    parent,
    extensions: [
      minimalSetup,
      lineNumbers(),
      EditorView.lineWrapping,
      sparql(),
      syntaxHighlighting(classHighlighter),
      placeholder(hint),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !isOwnChange) onEdit(state.doc.toString());
      }),
    ],
  });

  function diagnostic({ message, line, column }: Fault): Diagnostic {
    const { doc } = view.state;
    const { from: start, to: end } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    const from = Math.min(end, start + Math.max(0, column - 1));
    const length = /^\S*/.exec(doc.sliceString(from, end))?.[0].length ?? 0;
    return { from, to: from + length, severity: 'error', message };
  }

  return {
    setText(text) {
      if (text === view.state.doc.toString()) return;
      isOwnChange = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
      isOwnChange = false;
    },
    mark(fault) {
      const marks = fault ? [diagnostic(fault)] : [];
      const cursor = marks[0] && { selection: { anchor: marks[0].from }, scrollIntoView: true };
      view.dispatch(setDiagnostics(view.state, marks), cursor ?? {});
    },
    destroy: () => view.destroy(),
  };
}
