/** One self-contained page: the panel's own script and style, and the data that they show. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join, relative } from 'node:path';
import { renderToString } from 'preact-render-to-string';
import { htmlDocument, PANEL_SCRIPT, PANEL_STYLE } from './html';
import type { Exhibit } from './protocol';
import { ExhibitView, titleOf } from './views/exhibit';

/** `bundleFolder` is where the build has put the panel's bundle. */
export function renderPage(exhibit: Exhibit, bundleFolder: string): string {
  const read = (name: string): string =>
    readFileSync(join(bundleFolder, name), 'utf8').replace(/^\/[/*]# sourceMappingURL=.*$/m, '');
  const [script, style] = [read(PANEL_SCRIPT), read(PANEL_STYLE)];
  const data = JSON.stringify(exhibit, withoutFolders(exhibit)).replaceAll('<', '\\u003c');
  const view = renderToString(<ExhibitView exhibit={JSON.parse(data) as Exhibit} />);
  return htmlDocument({
    title: `${titleOf(exhibit)} · Lock Lens`,
    policy: `style-src ${hashOf(style)}; script-src ${hashOf(script)}`,
    head: `<style>${style}</style>`,
    body: `<body class="page"><div id="panel">${view}</div>
<script type="application/json" id="exhibit">${data}</script>
<script>${script}</script></body>`,
  });
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** A page is made to be passed on, so it does not tell where on its author's machine the files are. */
function withoutFolders(exhibit: Exhibit): (key: string, value: unknown) => unknown {
  const root = exhibit.kind === 'albums' ? undefined : exhibit.root;
  return (key, value) => {
    if (key === 'root') return undefined;
    if (key !== 'path' || typeof value !== 'string' || !isAbsolute(value)) return value;
    return root === undefined ? basename(value) : relative(root, value);
  };
}
