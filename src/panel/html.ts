/** The documents that the panel runs in. */
import { randomBytes } from 'node:crypto';

/** The bundle's files, beside each other in the build's folder. */
export const PANEL_SCRIPT = 'panel.js';
export const PANEL_STYLE = 'panel.css';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function htmlDocument(parts: { title: string; policy: string; head: string; body: string }): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; ${escapeHtml(parts.policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(parts.title)}</title>
${parts.head}
</head>
${parts.body}
</html>
`;
}

export function webviewHtml(webview: { cspSource: string; scriptUri: string; styleUri: string }): string {
  const nonce = randomBytes(16).toString('hex');
  return htmlDocument({
    title: 'Lock Lens',
    policy: `style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`,
    head: `<link rel="stylesheet" href="${escapeHtml(webview.styleUri)}">`,
    body: `<body><div id="panel"></div><script nonce="${nonce}" src="${escapeHtml(webview.scriptUri)}"></script></body>`,
  });
}
