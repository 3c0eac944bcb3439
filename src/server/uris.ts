import { isAbsolute } from 'node:path';
import { URI } from 'vscode-uri';

/** A document with no file, such as an untitled one, goes by its URI. */
export const pathOf = (uri: string): string => (uri.startsWith('file:') ? URI.parse(uri).fsPath : uri);

export const uriOf = (path: string): string => (isAbsolute(path) ? URI.file(path).toString() : path);
