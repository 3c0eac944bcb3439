/** A scenario passes when every step has the server's outcome, rows, resumed waiters and `data_locks`. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ServerSettings } from '../../src/analysis';
import { compare, firstDifference, predict, readScenario, verdictOf, type Transcript } from '../../src/live';
import { caseName, type Case, type Judgement } from './case';
import { judgeOnLargeTables } from './large-tables';
import { parseRecording } from './recording';

export function judgeScenario(text: string, transcript: Transcript, server: ServerSettings): Judgement {
  const steps = compare(predict(text, { server }), transcript);
  const first = firstDifference(steps);
  if (!first) return { verdict: 'exact', details: [] };
  const { line, session, sql, plan = [] } = first.server;
  const reason =
    first.predicted?.result.outcome === 'error' ? [`predicted error: ${first.predicted.result.reason}`] : [];
  const plans = plan.map((access) => `server's plan:  ${access}`);
  return {
    verdict: verdictOf(steps),
    details: [`line ${line}, ${session}> ${sql}`, ...plans, ...first.differences, ...reason],
  };
}

export const scenarioCase = (path: string): Case => ({
  name: caseName(path),
  judge() {
    const text = readFileSync(path, 'utf8');
    if (readScenario(text).steps.length === 0) {
      const { verdict, details } = judgeOnLargeTables(text);
      return { verdict, details };
    }
    const { transcript, settings } = parseRecording(text);
    return judgeScenario(text, transcript, settings);
  },
});

export const scenarioCases = (folder: string): Case[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.sql'))
    .map((name) => scenarioCase(join(folder, name)));
