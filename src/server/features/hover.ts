import { basename, isAbsolute } from 'node:path';
import type { Hover, Position, Range } from 'vscode-languageserver/node';
import { plain, type Explanation, type Stepwise } from '../../analysis';
import { commandUri } from '../commands';
import { MAX_STATEMENTS_FOR_FIX_IN_HOVER } from '../limits';
import { escaped, linkOf } from '../markdown';
import type { Snapshot } from '../snapshot';
import { uriOf } from '../uris';
import { layOut } from './hover-layout';

export interface HoverContext {
  /** Whether the editor has our commands. */
  withCommands: boolean;
  /** Why a connected server has had no say. */
  offlineReason?: string;
}

export function* hoverAt(
  snapshot: Snapshot,
  position: Position,
  context: HoverContext,
): Stepwise<Hover | null> {
  const { analysis } = snapshot.file;
  const offset = snapshot.offsetAt(position);
  const at = analysis.statementAt(offset);
  const statement = at === undefined ? undefined : snapshot.statements[at];
  if (at === undefined || !statement) return remarksAt(snapshot, position);
  const explanation = yield* analysis.explainInSteps(at);
  if (!explanation) return null;

  const links = [
    ...(context.withCommands ? commandLinks(snapshot, at, position, explanation) : []),
    ...definitionLinks(snapshot, explanation),
  ];
  const underDiagnostic = statement.findings.some(({ span }) => span.start <= offset && offset <= span.end);
  const blocks = layOut(explanation, { ...context, links, underDiagnostic });
  const { span } = statement;
  const isInside = span.start <= offset && offset <= span.end;
  return hoverOf(blocks, isInside ? snapshot.rangeOf(span) : undefined);
}

/** A hover that only says why there is no answer. */
export const refusalHover = (reason: string): Hover => hoverOf([`**Lock Lens** · ${escaped(reason)}`]);

/** A remark about the whole file, such as that it is for another database, shows on the line that it concerns. */
function remarksAt({ file }: Snapshot, { line }: Position): Hover | null {
  if (file.language !== 'sql') return null;
  const remark = file.analysis.report.notices.find(
    (notice) => notice.kind === 'remark' && notice.line === line + 1,
  );
  return remark ? refusalHover(remark.message) : null;
}

function hoverOf(blocks: readonly string[], range?: Range): Hover {
  return { contents: { kind: 'markdown', value: blocks.filter(Boolean).join('\n\n') }, range };
}

function commandLinks(
  snapshot: Snapshot,
  at: number,
  position: Position,
  explanation: Explanation,
): string[] {
  const { uri } = snapshot;
  const lacksSchema = explanation.unknownTables.length > 0;
  return [
    linkOf(
      'Explain Locks',
      commandUri('lockLens.explainLocks', { uri, position }),
      'Draw these locks in the panel',
    ),
    ...fixLinks(snapshot, at),
    ...(lacksSchema
      ? [
          linkOf(
            'Pick the schema',
            commandUri('lockLens.pickSchema', { uri }),
            'Say where the tables are defined',
          ),
        ]
      : []),
  ];
}

function fixLinks(snapshot: Snapshot, at: number): string[] {
  const findings = snapshot.findingsOn(at);
  if (snapshot.statements.length > MAX_STATEMENTS_FOR_FIX_IN_HOVER) {
    return findings.slice(0, 1).map(({ finding }) => {
      const spot = { uri: snapshot.uri, position: snapshot.positionAt(finding.span.start) };
      return linkOf('Quick fixes', commandUri('lockLens.showQuickFixes', spot), 'Fix or ignore this finding');
    });
  }
  return findings.flatMap(({ finding, reference }) =>
    snapshot
      .fixesFor(finding)
      .slice(0, 1)
      .map(({ title, before, after }) =>
        linkOf(
          escaped(title),
          commandUri('lockLens.applyFix', reference, 0),
          `Now: ${plain(before)}. After: ${plain(after)}.`.replaceAll('`', ''),
        ),
      ),
  );
}

/** A table of a connected server has its URL for a path, and nothing to open. */
function definitionLinks({ file }: Snapshot, { definitions }: Explanation): string[] {
  return definitions
    .filter(({ path }) => path !== file.source.path)
    .map(({ table, path, line }) =>
      isAbsolute(path)
        ? linkOf(escaped(`${table} in ${basename(path)}`), `${uriOf(path)}#L${line}`, `${path}:${line}`)
        : escaped(`${table} from the server`),
    );
}
