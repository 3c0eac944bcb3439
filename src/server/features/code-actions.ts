import { CodeActionKind, type CodeAction, type Range, type WorkspaceEdit } from 'vscode-languageserver/node';
import { plain, type Fix } from '../../analysis';
import { command } from '../commands';
import { MAX_FINDINGS_WITH_ACTIONS } from '../limits';
import type { ReferencedFinding, Snapshot } from '../snapshot';
import { findingDiagnostic, type RulePage } from './diagnostics';

export interface ActionContext {
  /** Whether the editor has our commands. */
  withCommands: boolean;
  rulePage: RulePage;
}

export function codeActionsIn(snapshot: Snapshot, range: Range, context: ActionContext): CodeAction[] {
  const [start, end] = [snapshot.offsetAt(range.start), snapshot.offsetAt(range.end)];
  const findings = snapshot.statements
    .flatMap((_, position) => snapshot.findingsOn(position))
    .filter(({ finding: { span } }) => span.start <= end && start <= span.end);
  return [
    ...findings.slice(0, MAX_FINDINGS_WITH_ACTIONS).flatMap((found) => actionsFor(snapshot, found, context)),
    ...(context.withCommands ? schemaActions(snapshot, start) : []),
  ];
}

function actionsFor(
  snapshot: Snapshot,
  { finding, reference }: ReferencedFinding,
  context: ActionContext,
): CodeAction[] {
  const { analysis } = snapshot.file;
  const fixes = snapshot.fixesFor(finding).map((fix, position): CodeAction => {
    const title = titleOf(fix);
    const effect = fix.migration
      ? { command: command(title, 'lockLens.applyFix', reference, position) }
      : { edit: workspaceEdit(snapshot, fix.edits) };
    return { title, isPreferred: position === 0, ...effect };
  });
  const title = 'Open a scenario that shows this deadlock';
  const witnesses = analysis.witness(finding)
    ? [{ title, command: command(title, 'lockLens.openWitness', reference) }]
    : [];
  const suppressions = analysis
    .suppressions(finding)
    .map(({ title, edits }) => ({ title, edit: workspaceEdit(snapshot, edits) }));
  const diagnostics = [findingDiagnostic(snapshot, finding, context.rulePage)];
  return [...fixes, ...witnesses, ...suppressions].map((action) => ({
    ...action,
    kind: CodeActionKind.QuickFix,
    diagnostics,
  }));
}

/** A menu has no place for the locks before and after but the title. */
function titleOf({ title, before, after }: Fix): string {
  const [now, then] = [plain(before), plain(after)];
  return (now === then || !then ? title : `${title}: ${now} → ${then}`).replaceAll('`', '');
}

function schemaActions(snapshot: Snapshot, offset: number): CodeAction[] {
  const at = snapshot.file.analysis.statementAt(offset);
  if (at === undefined || snapshot.statements[at]?.basis !== 'no-schema') return [];
  const tables = snapshot.file.analysis.explain(at, 'own')?.unknownTables ?? [];
  if (tables.length === 0) return [];
  const title = `Pick the schema that defines ${tables.join(', ')}`;
  return [
    {
      title,
      kind: CodeActionKind.QuickFix,
      command: command(title, 'lockLens.pickSchema', { uri: snapshot.uri }),
    },
  ];
}

export function workspaceEdit(snapshot: Snapshot, edits: Fix['edits']): WorkspaceEdit {
  return { changes: { [snapshot.uri]: snapshot.textEdits(edits) } };
}
