/** The VS Code client. Activation only sets up listeners: the server starts with the first SQL. */
import type * as vscode from 'vscode';
import { registerCommands } from './commands';
import { Connection } from './database/connection';
import { Verifier } from './database/verifier';
import { openScript } from './documents';
import { IsolationStatus } from './isolation-status';
import { LanguageServer } from './language-server';
import { Panels } from './panel/panels';

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  server = new LanguageServer(context);
  server.on('lockLens/openScript', ({ text }) => openScript(text));
  const isolation = new IsolationStatus(server);
  const connection = new Connection(context, server);
  const verifier = new Verifier(server, connection);
  const panels = new Panels({ server, extensionUri: context.extensionUri });
  const commands = registerCommands({ context, server, isolation, connection, verifier, panels });
  context.subscriptions.push(isolation, connection, verifier, panels, commands);
  server.startWhenNeeded();
}

export const deactivate = (): Promise<void> | undefined => server?.stop();
