/** All that the panel shows of one statement. */
import type { Blocker, Deadlock } from '../../executor';
import type { Analysis } from '../analysis';
import type { Answer } from '../answer';
import { reasonOf } from '../script/parsing';
import { between, type Stepwise } from '../steps';
import { partiesOf, victimText } from '../wording/conflicts';
import { shortened } from '../wording/lock-names';
import { say, type Prose } from '../wording/prose';
import { matrixOf } from './matrix';
import { deadlockOf } from './moment';
import type { Claim, Cycle, Picture } from './types';
import { figuresWithRows } from './with-rows';
import { figuresWithoutRows } from './without-rows';

const MAX_SQL_LENGTH = 2000;

type Drawn = Pick<Picture, 'figures' | 'comparison'> & { readonly fault?: string };
const NOTHING: Drawn = { figures: [] };

export function* pictureOf(analysis: Analysis, position: number): Stepwise<Picture | null> {
  const [answer, report] = [analysis.answers[position], analysis.report.statements[position]];
  if (!answer || !report) return null;
  const { line, span, sql, session, isolation, findings, outcome } = report;
  const { figures, comparison, fault } = outcome === 'unknown' ? NOTHING : yield* attempt(answer);
  const explanation = yield* between(1, 1, analysis.explainInSteps(position));
  const deadlock = deadlockOf(answer.turn.step);
  return {
    ...{ line, span, session, isolation, findings, figures, comparison },
    sql: shortened(sql, MAX_SQL_LENGTH),
    explanation:
      explanation && fault
        ? { ...explanation, notes: [say`There is no picture. ${fault}`, ...explanation.notes] }
        : explanation,
    cycle: deadlock && cycleOf(deadlock, answer),
    matrix: matrixOf(obstacleOf(answer, deadlock)),
    // The locks of a deadlock's victim, and of DDL that has run, are gone before a second statement could come.
    canProbe: figures.length > 0 && !deadlock && (answer.category !== 'definition' || outcome === 'waits'),
  };
}

function* attempt(answer: Answer): Stepwise<Drawn> {
  try {
    return yield* figuresOf(answer);
  } catch (error) {
    return { ...NOTHING, fault: reasonOf(error) };
  }
}

function* figuresOf(answer: Answer): Stepwise<Drawn> {
  const outlook = answer.turn.ranOnRows ? undefined : answer.outlook();
  if (outlook) return outlook.kind === 'cases' ? { figures: figuresWithoutRows(answer, outlook) } : NOTHING;
  return answer.performance.answers.some(({ turn }) => turn.ranOnRows)
    ? yield* figuresWithRows(answer)
    : NOTHING;
}

function obstacleOf({ turn: { step } }: Answer, deadlock: Deadlock | undefined): Blocker | undefined {
  if (step.result.outcome === 'waits') return step.result.blockers[0];
  return (
    deadlock?.cycle.find((edge) => partiesOf(edge).waiter.session === step.session) ?? deadlock?.cycle[0]
  );
}

function cycleOf(deadlock: Deadlock, { performance: { answers } }: Answer): Cycle {
  const claimOf = ({ lock, statement }: { lock: Prose; statement: number }): Claim => {
    const answer = answers[statement];
    return { lock, sql: answer && shortened(answer.unit.sql, MAX_SQL_LENGTH), at: answer?.place };
  };
  const edges = deadlock.cycle.map(partiesOf);
  const parties = edges.map(({ waiter }, position) => {
    const before = edges.at(position - 1);
    return {
      name: waiter.session,
      isVictim: waiter.session === deadlock.victim,
      holds: before && { ...claimOf(before.blocker), isQueued: before.isQueued },
      needs: claimOf(waiter),
    };
  });
  return { parties, verdict: victimText(deadlock) };
}
