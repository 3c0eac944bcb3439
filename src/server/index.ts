/** The language server. Of this folder, the VS Code extension uses only the types. */
export type * from './protocol';
export { serve } from './server';
