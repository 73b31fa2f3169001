import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--c3)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: [tags.number, tags.bool], color: 'var(--c0)' },
  { tag: tags.string, color: 'var(--c2)' },
]);

export interface Editor {
  setText(text: string): void;
}

/** Puts CodeMirror in the place of a text area. Tab is left alone, so it always moves the focus on. */
export function openEditor(area: HTMLTextAreaElement, changed: (text: string) => void): Editor {
  const hadFocus = document.activeElement === area;
  const view = new EditorView({
    doc: area.value,
    selection: { anchor: area.selectionStart, head: area.selectionEnd },
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      javascriptLanguage,
      syntaxHighlighting(colours),
      // The form runs the code on this key, so the editor must not add a line.
      keymap.of([{ key: 'Mod-Enter', run: () => true }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': area.ariaLabel ?? '' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
    ],
  });
  area.after(view.dom);
  area.hidden = true;
  if (hadFocus) view.focus();
  return {
    setText(text) {
      if (text !== view.state.doc.toString())
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    },
  };
}
