/** What a host needs of the panel. The browser's side starts in main.tsx. */
export { PANEL_SCRIPT, PANEL_STYLE, webviewHtml } from './html';
export { renderPage } from './page';
export type * from './protocol';
