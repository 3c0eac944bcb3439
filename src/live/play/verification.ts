import { needsSchema, type Schema } from '../../analysis';
import { withDefinitionsFrom } from './borrowing';
import { compare, verdictOf, type StepComparison, type Verdict } from './comparison';
import type { Player, PlayOptions } from './player';
import { predict } from './prediction';
import { readScenario } from './scenario';
import { answerLines } from './transcript';

/** Plain data. The command line prints it as JSON, so its fields are a promise. */
export interface Verification {
  verdict: Verdict;
  steps: VerifiedStep[];
}

export interface VerifiedStep {
  line: number;
  session: string;
  sql: string;
  /** The outcome, the rows, the waiters that resumed, and the changes of `data_locks`, one to a line. */
  predicted: string[];
  server: string[];
  /** Empty when the two agree. */
  differences: string[];
}

export interface VerifyOptions extends PlayOptions {
  /** The project's, for a scenario that defines no table itself. */
  schema?: Schema;
}

/** Plays a scenario, and predicts it under the server's own settings. */
export async function verify(
  text: string,
  player: Player,
  options: VerifyOptions = {},
): Promise<Verification> {
  const { isolation = player.profile.isolation } = options;
  const schema = needsSchema({ path: '', text }) ? options.schema : undefined;
  const scenario = readScenario(text);
  const played = await player.play(schema ? withDefinitionsFrom(schema, scenario) : scenario, options);
  const steps = compare(predict(text, { isolation, schema, server: player.profile.settings }), played);
  return {
    verdict: verdictOf(steps),
    steps: steps.map((step, position) => verified(step, steps[position - 1])),
  };
}

function verified(
  { server, predicted, differences }: StepComparison,
  before: StepComparison | undefined,
): VerifiedStep {
  const { line, session, sql } = server;
  return {
    line,
    session,
    sql,
    predicted: predicted ? answerLines(predicted, before?.predicted) : [],
    server: answerLines(server, before?.server),
    differences,
  };
}
