import { LineIndex, splitScript } from '../../sql';
import { Fault } from '../fault';

export interface ScenarioStatement {
  /** 1-based, of the first keyword; 0 for a definition that the file leaves to its project's schema. */
  line: number;
  sql: string;
}

export interface Step extends ScenarioStatement {
  session: string;
}

export interface Scenario {
  /** What comes before the first `-- session` line. */
  setup: ScenarioStatement[];
  steps: Step[];
}

export const placeOf = ({ line }: ScenarioStatement): string =>
  line === 0 ? "a definition of the project's schema" : `line ${line}`;

export function readScenario(text: string): Scenario {
  const lines = new LineIndex(text);
  const scenario: Scenario = { setup: [], steps: [] };
  for (const { text: sql, span, session, problem } of splitScript(text).statements) {
    const line = lines.positionAt(span.start).line + 1;
    if (problem) throw new Fault('scenario', `Line ${line} cannot be read: ${problem.message}`);
    if (session === undefined) scenario.setup.push({ line, sql });
    else scenario.steps.push({ line, sql, session });
  }
  return scenario;
}
