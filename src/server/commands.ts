import type { Command } from 'vscode-languageserver/node';
import type { EditorCommands, ServerCommands } from './protocol';

type Commands = EditorCommands & ServerCommands;

export function command<Name extends keyof Commands>(
  title: string,
  name: Name,
  ...args: Commands[Name]
): Command {
  return { title, command: name, arguments: args };
}

/** VS Code decodes the query twice, so a percent sign is kept from it as an escape of JSON. */
export function commandUri<Name extends keyof Commands>(name: Name, ...args: Commands[Name]): string {
  return `command:${name}?${encodeURIComponent(JSON.stringify(args).replaceAll('%', '\\u0025'))}`;
}
