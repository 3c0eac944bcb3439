/** One self-contained page: the panel's own script and style, and the data that they show. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { htmlDocument, PANEL_SCRIPT, PANEL_STYLE } from './html';
import type { Exhibit } from './protocol';

/** `bundleFolder` is where the build has put the panel's bundle. */
export function renderPage(exhibit: Exhibit, bundleFolder: string): string {
  const read = (name: string): string =>
    readFileSync(join(bundleFolder, name), 'utf8').replace(/^\/[/*]# sourceMappingURL=.*$/m, '');
  const [script, style] = [read(PANEL_SCRIPT), read(PANEL_STYLE)];
  const data = JSON.stringify(exhibit).replaceAll('<', '\\u003c');
  return htmlDocument({
    title: 'Lock Lens',
    policy: `style-src ${hashOf(style)}; script-src ${hashOf(script)}`,
    head: `<style>${style}</style>`,
    body: `<body class="page"><div id="panel"></div>
<script type="application/json" id="exhibit">${data}</script>
<script>${script}</script></body>`,
  });
}

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
