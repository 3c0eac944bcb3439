import type { ExecuteCommandParams } from 'vscode-languageserver/node';
import type { Fix } from '../../analysis';
import type { Documents } from '../documents';
import type { Editor } from '../editor';
import type { ServerCommands } from '../protocol';
import { uriOf } from '../uris';
import { workspaceEdit } from './code-actions';
import { nextMigration } from './migration';

export const SERVER_COMMANDS: (keyof ServerCommands)[] = ['lockLens.applyFix', 'lockLens.openWitness'];

export async function execute(
  params: ExecuteCommandParams,
  documents: Documents,
  editor: Editor,
): Promise<void> {
  const [reference, position] = params.arguments as ServerCommands['lockLens.applyFix'];
  const snapshot = await documents.snapshotOf(reference.uri);
  const finding = snapshot?.findingOf(reference);
  if (!snapshot || !finding)
    return editor.connection.window.showWarningMessage(
      'The file has changed since. Hover over the statement again.',
    );

  if (params.command === 'lockLens.openWitness') {
    const scenario = snapshot.file.analysis.witness(finding);
    if (scenario) await editor.openScript('deadlock.sql', scenario);
    return;
  }
  const fix = snapshot.fixesFor(finding)[position];
  if (fix?.migration) await addMigration(fix.migration, editor);
  else if (fix) await editor.connection.workspace.applyEdit(workspaceEdit(snapshot, fix.edits));
}

/** The file that defines the table may have been applied already, so it is never edited. */
async function addMigration(
  { table, definedIn, sql }: NonNullable<Fix['migration']>,
  editor: Editor,
): Promise<void> {
  const slug = `add_index_to_${table.replace(/[^\p{L}\p{N}]+/gu, '_')}`;
  const { workspace, window } = editor.capabilities;
  const canCreate = workspace?.workspaceEdit?.resourceOperations?.includes('create');
  const migration = canCreate ? nextMigration(definedIn, slug, sql, new Date()) : undefined;
  if (!migration) return editor.openScript(`${slug}.sql`, `${sql}\n`);

  const uri = uriOf(migration.path);
  const start = { line: 0, character: 0 };
  const { applied } = await editor.connection.workspace.applyEdit({
    documentChanges: [
      { kind: 'create', uri },
      {
        textDocument: { uri, version: null },
        edits: [{ range: { start, end: start }, newText: migration.text }],
      },
    ],
  });
  if (applied && window?.showDocument?.support)
    await editor.connection.window.showDocument({ uri, takeFocus: true });
}
