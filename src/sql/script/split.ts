import { statementsIn } from './recovery';
import { Scanner } from './scanner';
import type { Script, ScriptStatement } from './script';
import { blankTranscript } from './transcript';

/** Cuts a script into its statements. Never throws, and a broken statement never hides its neighbours. */
export function splitScript(source: string): Script {
  const text = blankTranscript(source);
  const scanner = new Scanner(text);
  const statements: ScriptStatement[] = [];
  for (let stretch = scanner.next(); stretch; stretch = scanner.next())
    for (const statement of statementsIn(text, stretch)) statements.push(statement);
  return { statements, comments: scanner.comments, sessions: scanner.sessions };
}
