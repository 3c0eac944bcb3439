import * as vscode from 'vscode';
import type { Findings } from '../panel';
import type { Spot } from '../server';
import type { Connection } from './database/connection';
import { saveSchema } from './database/save-schema';
import type { Verifier } from './database/verifier';
import { explainDeadlockLog, findDeadlocks } from './deadlocks';
import { reveal } from './documents';
import { openExample } from './examples';
import type { IsolationStatus } from './isolation-status';
import type { LanguageServer } from './language-server';
import { messageOf, warn } from './notices';
import type { Panels } from './panel/panels';
import { pickSchema } from './pick-schema';

export interface Parts {
  context: vscode.ExtensionContext;
  server: LanguageServer;
  isolation: IsolationStatus;
  connection: Connection;
  verifier: Verifier;
  panels: Panels;
}

/** A command that throws has its message shown to the user. */
export function registerCommands(parts: Parts): vscode.Disposable {
  const registrations = Object.entries(commandsOf(parts)).map(([name, run]) =>
    vscode.commands.registerCommand(`lockLens.${name}`, async (argument: never) => {
      try {
        await run(argument);
      } catch (error) {
        void warn(messageOf(error));
      }
    }),
  );
  return vscode.Disposable.from(...registrations);
}

function commandsOf(parts: Parts): Record<string, (argument: never) => unknown> {
  const { context, server, isolation, connection, verifier, panels } = parts;
  const show = (findings: Findings | undefined): void => findings && panels.showFindings(findings);
  return {
    explainLocks: (target?: Spot | vscode.Uri) => panels.explainLocks(target),
    findDeadlocks: (file?: vscode.Uri) => findDeadlocks(server, file).then(show),
    explainDeadlockLog: () => explainDeadlockLog(server).then(show),
    export: () => panels.export(),
    openExample: (name?: string) => openExample(context.extensionUri, name),
    selectIsolation: () => isolation.select(),
    pickSchema: (target?: { uri: string }) => pickSchema(server, target && vscode.Uri.parse(target.uri)),
    connect: () => connection.connect(),
    disconnect: () => connection.disconnect(),
    manageConnection: () => connection.manage(),
    saveSchema: () => saveSchema(server, connection),
    verify: () => verifier.verify(),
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
