/** CodeMirror with nothing behind it: the least that a keystroke can cost in this browser. */
import { history, standardKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';

new EditorView({
  parent: document.body,
  extensions: [history(), keymap.of(standardKeymap), EditorView.lineWrapping],
});
