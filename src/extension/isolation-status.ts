import * as vscode from 'vscode';
import { ISOLATION_LEVELS, type Isolation } from '../analysis';
import type { IsolationOrigin, Status } from '../server';
import { CONFIGURATION_FILE } from '../workspace';
import { configure } from './configuration-file';
import { currentEditor, cursorOf } from './documents';
import { Latest } from './latest';
import type { LanguageServer } from './language-server';

const ORIGINS: Readonly<Record<IsolationOrigin, string>> = {
  file: 'set by this file',
  configuration: `set in ${CONFIGURATION_FILE}`,
  setting: 'from your settings',
  server: "the connected server's default",
  default: "MySQL's default",
};

const EFFECTS: Readonly<Record<Isolation, string>> = {
  'READ UNCOMMITTED': 'Locks as READ COMMITTED does; plain reads see uncommitted rows',
  'READ COMMITTED': 'Keeps locks on matching rows only, and locks few gaps',
  'REPEATABLE READ': "Locks every row and gap that it reads; MySQL's default",
  SERIALIZABLE: 'Plain reads in a transaction take shared locks too',
};

/** Shows the isolation level at the cursor in the status bar, and switches it. */
export class IsolationStatus implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    'isolation',
    vscode.StatusBarAlignment.Right,
    101,
  );
  private readonly refresh = new Latest(async () => this.show(await this.status()));
  private readonly subscriptions = [
    vscode.window.onDidChangeActiveTextEditor(() => this.refresh.run()),
    vscode.window.onDidChangeTextEditorSelection(() => this.refresh.runAfterPause()),
  ];

  constructor(private readonly server: LanguageServer) {
    this.item.name = 'Lock Lens: Isolation Level';
    this.item.command = 'lockLens.selectIsolation';
    server.on('lockLens/analysed', () => this.refresh.run());
  }

  async select(): Promise<void> {
    const status = await this.status();
    const choices = ISOLATION_LEVELS.map((label) => ({
      label,
      description: label === status?.isolation ? `current, ${ORIGINS[status.origin]}` : undefined,
      detail: EFFECTS[label],
    }));
    const choice = await vscode.window.showQuickPick(choices, {
      title: 'Isolation Level',
      placeHolder: 'The level of statements whose file sets none',
    });
    if (!choice) return;
    if (status?.configuredIn)
      await configure(vscode.Uri.file(status.configuredIn), 'isolation', choice.label);
    else await saveSetting(choice.label);
    if (status?.origin === 'file' && status.isolation !== choice.label)
      void vscode.window.showInformationMessage(
        `This file sets ${status.isolation} itself, which still holds here.`,
      );
  }

  dispose(): void {
    vscode.Disposable.from(this.item, this.refresh, ...this.subscriptions).dispose();
  }

  private async status(): Promise<Status | null> {
    const editor = this.server.isStarted ? currentEditor() : undefined;
    return editor ? this.server.request('lockLens/status', cursorOf(editor)) : null;
  }

  private show(status: Status | null): void {
    void vscode.commands.executeCommand('setContext', 'lockLens.hasSql', status !== null);
    if (!status) return this.item.hide();
    this.item.text = `$(lock) ${status.isolation}`;
    this.item.tooltip = `Lock Lens: the isolation level here, ${ORIGINS[status.origin]}. Click to change it.`;
    this.item.accessibilityInformation = { label: `Isolation level ${status.isolation}`, role: 'button' };
    this.item.show();
  }
}

/** Writes where the setting is decided now, so that the choice takes effect and no project gains a file unasked. */
function saveSetting(level: Isolation): Thenable<void> {
  const settings = vscode.workspace.getConfiguration('lockLens', currentEditor()?.document.uri);
  const { workspaceFolderValue, workspaceValue } = settings.inspect('isolation') ?? {};
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  return settings.update(
    'isolation',
    level,
    workspaceFolderValue ? WorkspaceFolder : workspaceValue ? Workspace : Global,
  );
}
