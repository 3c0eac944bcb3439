/** Starts the panel: in a webview, or on an exported page, which carries its own data. */
import { render } from 'preact';
import { Editor, EditorContext, type WebviewApi } from './host';
import type { Exhibit } from './protocol';
import './styles/panel.css';
import { ExhibitView } from './views/exhibit';
import { LivePanel } from './views/live-panel';

declare function acquireVsCodeApi(): WebviewApi;

const root = document.getElementById('panel') ?? document.body;
const data = document.getElementById('exhibit')?.textContent;

root.replaceChildren();
if (data) render(<ExhibitView exhibit={JSON.parse(data) as Exhibit} />, root);
else {
  const editor = new Editor(acquireVsCodeApi());
  render(
    <EditorContext.Provider value={editor}>
      <LivePanel editor={editor} />
    </EditorContext.Provider>,
    root,
  );
}
