/** What is known of one statement. Reports, sentences, rules and pictures are all read from this. */
import type { Progress, Step } from '../executor';
import { walk, type Statement } from '../sql';
import { Slot } from './cache';
import { holdingsInSteps, type Holding } from './locks/holdings';
import type { Performance } from './performance';
import type { Basis, Category, Place } from './report';
import { preparedText } from './script/prepared';
import { parse } from './script/parsing';
import { dataPartOf } from './script/queries';
import type { Turn } from './script/player';
import { categoryOf, statementOf, type Unit } from './script/script';
import { otherLevelOf, type Isolation } from './settings';
import { atOnce, type Stepwise } from './steps';
import { forecast, type Forecast } from './witness/forecast';
import type { Subject } from './witness/trial';

const NO_SUCH_TABLE = 1146;

const OUTLOOK = new Slot<Forecast>();

export class Answer {
  private ownOutlook: Forecast | undefined;
  private ownHoldings: readonly Holding[] | undefined;

  constructor(
    readonly performance: Performance,
    readonly id: number,
    readonly turn: Turn,
    /** Stands for the definitions and settings that the statement runs under. */
    readonly epoch: number,
  ) {}

  get unit(): Unit {
    return this.turn.unit;
  }

  get statement(): Statement | undefined {
    return statementOf(this.unit);
  }

  get place(): Place {
    return { line: this.unit.line, span: this.unit.span };
  }

  get isolation(): Isolation {
    return this.turn.state.isolation;
  }

  get category(): Category {
    if (this.statement) return categoryOf(this.statement);
    if (/^\W*(select|insert|replace|update|delete|with)\b/i.test(this.unit.sql)) return 'data';
    return /^(create|alter|drop|rename|truncate)\b/i.test(this.unit.sql) ? 'definition' : 'control';
  }

  get basis(): Basis {
    if (this.turn.ranOnRows) return 'rows-known';
    if (this.lacksTable) return 'no-schema';
    return this.outlook()?.kind === 'no-schema' ? 'no-schema' : 'schema-only';
  }

  /** Without rows, DDL on a table that we don't know is no mistake: the schema may be elsewhere. */
  get lacksTable(): boolean {
    const { ranOnRows, step } = this.turn;
    return !ranOnRows && step.result.outcome === 'error' && step.result.error.code === NO_SUCH_TABLE;
  }

  /** How a statement that had to wait ended, if it did. */
  get ending(): Progress | undefined {
    return this.performance.endingOf(this.id);
  }

  /** How it goes under the other of REPEATABLE READ and READ COMMITTED, if that is cheap to learn. */
  get stepAtOtherLevel(): Step | undefined {
    const { performance, isolation, id } = this;
    return performance.isCostly
      ? undefined
      : atOnce(performance.turnsAt(otherLevelOf(isolation))).get(id)?.step;
  }

  /** The InnoDB locks of its own turn. */
  get holdings(): readonly Holding[] {
    return atOnce(this.findHoldings());
  }

  *findHoldings(): Stepwise<readonly Holding[]> {
    const { locks, session } = this.turn.step;
    return (this.ownHoldings ??= yield* holdingsInSteps(locks, session));
  }

  /** `unknown`: the text does not show whether its caller has a transaction open. */
  get enclosure(): 'transaction' | 'autocommit' | 'unknown' {
    const { state, transaction } = this.turn;
    if (transaction !== undefined || state.transaction !== undefined || !state.autocommit)
      return 'transaction';
    const isVisible = this.unit.session !== undefined || this.unit.host?.piece.autocommit;
    return isVisible || this.performance.showsItsTransactions ? 'autocommit' : 'unknown';
  }

  /** What it would lock on a large table; undefined if it reads and writes no rows. */
  outlook(isolation = this.isolation): Forecast | undefined {
    if (isolation !== this.isolation) return this.lookOut(isolation);
    return (this.ownOutlook ??= this.lookOut(isolation));
  }

  private lookOut(isolation: Isolation): Forecast | undefined {
    const { statement, unit, turn, performance, id } = this;
    if (statement?.kind === 'call-procedure' && !turn.catalog.routine('procedure', statement.procedure))
      return declined(`No definition of the procedure ${statement.procedure.name} was found`);
    if (statement?.kind !== 'execute') return statement && this.forecastOf(statement, unit.text, isolation);
    const text = preparedText(statement, performance.script, id);
    if (text === undefined) return declined('The text of this statement is put together at run time');
    const prepared = parse(text, performance.context.cache);
    return prepared.kind === 'problem'
      ? declined(prepared.reason)
      : this.forecastOf(prepared.statement, text, isolation);
  }

  private forecastOf(statement: Statement, text: string, isolation: Isolation): Forecast | undefined {
    const { unit, turn, performance } = this;
    if (!dataPartOf(statement)) return undefined;
    const subject: Subject = {
      statement,
      text,
      locals: unit.locals,
      catalog: turn.catalog,
      state: isolation === turn.state.isolation ? turn.state : { ...turn.state, isolation },
      server: performance.stage.server,
      serverPlan: performance.context.serverPlans?.get(unit.sql),
    };
    const key = `${this.epoch}|${statement.span.start}|${circumstancesOf(subject)}|${text}`;
    return performance.context.cache.recall(OUTLOOK, key, () => forecast(subject));
  }
}

const declined = (reason: string): Forecast => ({ kind: 'declined', reason });

function circumstancesOf(subject: Subject): string {
  const { state, serverPlan, text } = subject;
  const variables = text.includes('@') ? variablesReadBy(subject) : '';
  const plan = serverPlan && JSON.stringify(serverPlan);
  const { isolation, readOnly, autocommit, transaction } = state;
  return `${isolation},${readOnly},${autocommit},${transaction === undefined},${plan},${variables}`;
}

function variablesReadBy({ statement, state }: Subject): string {
  const values: unknown[] = [];
  walk(statement, (node) => {
    if (node.kind === 'variable') values.push(node.name, state.userVariables.get(node.name)?.value ?? null);
  });
  return values.join();
}
