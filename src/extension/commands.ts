import * as vscode from 'vscode';
import type { Spot } from '../server';
import type { Connection } from './database/connection';
import { saveSchema } from './database/save-schema';
import { reveal } from './documents';
import type { IsolationStatus } from './isolation-status';
import type { LanguageServer } from './language-server';
import { warn } from './notices';
import { pickSchema } from './pick-schema';

export interface Parts {
  context: vscode.ExtensionContext;
  server: LanguageServer;
  isolation: IsolationStatus;
  connection: Connection;
}

/** A command that throws has its message shown to the user. */
export function registerCommands(parts: Parts): vscode.Disposable {
  const registrations = Object.entries(commandsOf(parts)).map(([name, run]) =>
    vscode.commands.registerCommand(`lockLens.${name}`, async (argument: never) => {
      try {
        await run(argument);
      } catch (error) {
        void warn(error instanceof Error ? error.message : String(error));
      }
    }),
  );
  return vscode.Disposable.from(...registrations);
}

function commandsOf({
  context,
  server,
  isolation,
  connection,
}: Parts): Record<string, (argument: never) => unknown> {
  return {
    selectIsolation: () => isolation.select(),
    pickSchema: (target?: { uri: string }) => pickSchema(server, target && vscode.Uri.parse(target.uri)),
    connect: () => connection.connect(),
    disconnect: () => connection.disconnect(),
    manageConnection: () => connection.manage(),
    saveSchema: () => saveSchema(server, connection),
    showQuickFixes,
    openRule: (rule: string) => openRule(context, rule),
  };
}

async function showQuickFixes({ uri, position: { line, character } }: Spot): Promise<void> {
  await reveal(vscode.Uri.parse(uri), new vscode.Range(line, character, line, character));
  await vscode.commands.executeCommand('editor.action.quickFix');
}

/** The manual is in the package, so it needs no network and matches the installed version. */
function openRule({ extensionUri }: vscode.ExtensionContext, rule: string): Thenable<unknown> {
  const page = vscode.Uri.joinPath(extensionUri, 'docs/rules.md').with({ fragment: rule });
  return vscode.commands.executeCommand('markdown.showPreviewToSide', page);
}
