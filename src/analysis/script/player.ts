/** Runs a script from top to bottom, as the `mysql` client would. */
import type { Catalog } from '../../catalog';
import {
  idleStep,
  Server,
  type Command,
  type Mode,
  type Session,
  type SessionState,
  type Step,
} from '../../executor';
import type { Statement } from '../../sql';
import { MAX_TRACED_INSERT } from '../limits';
import type { Isolation, Settings } from '../settings';
import { between, endsStep, type Stepwise } from '../steps';
import { KnownRows } from './known-rows';
import { dataPartOf, insertsValues } from './queries';
import {
  categoryOf,
  hasPlaceholders,
  isScenario,
  statementOf,
  UNNAMED_SESSION,
  type Script,
  type Unit,
} from './script';

export interface Stage extends Settings {
  readonly path: string;
  /** The tables that exist before the script starts. It is not changed. */
  readonly catalog: Catalog;
  /** Whether `catalog` may already have what the script defines. */
  readonly lenient: boolean;
}

/** One statement's turn. Its id in the engine is its position in the script. */
export interface Turn {
  readonly unit: Unit;
  /** What the statement runs under. */
  readonly state: SessionState;
  readonly catalog: Catalog;
  /** Whether it ran on known rows. If not, the step only tells what it did to the session and the catalog. */
  readonly ranOnRows: boolean;
  readonly step: Step;
  /** The id of the statement that opened the transaction which is open after it. */
  readonly transaction: number | undefined;
}

export class Player {
  readonly server: Server;
  private readonly sessions = new Map<string | undefined, Session>();
  private readonly rows: 'all' | 'none' | KnownRows;
  private snapshot: Catalog;

  constructor(
    private readonly script: Script,
    private readonly stage: Stage,
  ) {
    const { catalog, isolation, server, lenient } = stage;
    this.server = new Server({ ...server, catalog: catalog.fork(), isolation, lenientDdl: lenient });
    this.snapshot = catalog;
    if (script.kind !== 'sql' || hasPlaceholders(script) || isOnlySeedData(script)) this.rows = 'none';
    else this.rows = isScenario(script) ? 'all' : new KnownRows();
  }

  get knowsRows(): boolean {
    return this.rows instanceof KnownRows ? !this.rows.isEmpty : this.rows === 'all';
  }

  /** Its progress is that of the whole script. */
  *play(unit: Unit, id: number): Stepwise<Turn> {
    const total = this.script.units.length;
    const turn = yield* between(id / total, (id + 1) / total, this.takeTurn(unit, id));
    if (endsStep(id + 1, total)) yield (id + 1) / total;
    return turn;
  }

  private *takeTurn(unit: Unit, id: number): Stepwise<Turn> {
    const session = this.sessionOf(unit);
    const { state } = session;
    if (this.snapshot.version !== this.server.catalog.version) this.snapshot = this.server.catalog.fork();
    const catalog = this.snapshot;
    const statement = statementOf(unit);
    const origin = { path: this.stage.path, line: unit.line };
    const command = statement && { id, statement, sql: unit.text, origin, locals: unit.locals };
    const mode = command && this.modeFor(session, state, unit, command);
    let step: Step;
    if (!command) step = session.passOver(id, unit.sql);
    else step = mode ? yield* session.run(command, mode) : idleStep(id, session);
    const ranOnRows = mode === 'execute';
    if (this.rows instanceof KnownRows) this.rows.noteDefinitions(step);
    return { unit, state, catalog, ranOnRows, step, transaction: session.state.transaction };
  }

  /** Undefined for a statement that need not be run at all. */
  private modeFor(session: Session, state: SessionState, unit: Unit, command: Command): Mode | undefined {
    const { statement } = command;
    if (this.hasRowsFor(session, command)) return isSeedData(statement, unit, state) ? 'load' : 'execute';
    return leavesSessionAlone(statement, unit, state) ? undefined : 'follow';
  }

  private hasRowsFor(session: Session, command: Command): boolean {
    const { rows } = this;
    if (!(rows instanceof KnownRows)) return rows === 'all';
    if (rows.isEmpty) return false;
    if (command.statement.kind === 'execute') return true;
    if (categoryOf(command.statement) !== 'data') return false;
    try {
      return rows.admit(session.prepare(command), this.server.catalog, session.state.foreignKeyChecks);
    } catch {
      // The answer without rows meets the same error, and reports it.
      return false;
    }
  }

  private sessionOf({ session: name }: Unit): Session {
    let session = this.sessions.get(name);
    if (session) return session;
    if (name !== undefined && [...this.sessions.keys()].every((other) => other === undefined)) {
      this.server.finishSetUp();
    }
    session = this.server.connect(name ?? UNNAMED_SESSION, this.hostState());
    this.sessions.set(name, session);
    return session;
  }

  /** Application code opens its transactions through a driver, in calls that are not SQL. */
  private hostState(): SessionState | undefined {
    const { transaction } = this.script;
    if (!transaction) return undefined;
    const state = this.server.connect('driver').state;
    return { ...state, autocommit: false, isolation: transaction.isolation ?? state.isolation };
  }
}

/** Without rows and with no other session about, most statements change nothing that a later one runs under. */
const leavesSessionAlone = (statement: Statement, { session, text }: Unit, state: SessionState): boolean =>
  categoryOf(statement) === 'data' &&
  session === undefined &&
  (state.autocommit || state.transaction !== undefined) &&
  state.isolationSetBy?.scope !== 'next' &&
  !text.includes('@');

const isSeedData = (statement: Statement, unit: Unit, state: SessionState): boolean =>
  statement.kind === 'insert' &&
  unit.sql.length > MAX_TRACED_INSERT &&
  unit.session === undefined &&
  state.transaction === undefined;

/** Many rows that no statement goes on to use, as in a dump, are not worth loading. */
function isOnlySeedData({ units }: Script): boolean {
  const users = units.filter((unit) => {
    const statement = statementOf(unit);
    return unit.session !== undefined || (statement && dataPartOf(statement));
  });
  return (
    users.reduce((length, { sql }) => length + sql.length, 0) > MAX_TRACED_INSERT &&
    users.every((unit) => unit.session === undefined && insertsValues(statementOf(unit)))
  );
}

/** Plays the turns again, up to and with the last given, optionally with every session held at one level. */
export function* replay(
  script: Script,
  stage: Stage,
  turns: readonly Turn[],
  options: { readonly last?: number; readonly isolation?: Isolation },
): Stepwise<{ readonly player: Player; readonly turns: ReadonlyMap<number, Turn> }> {
  const { last = turns.length - 1, isolation } = options;
  const levelSetters = new Set(isolation ? turns.map(({ state }) => state.isolationSetBy?.statement) : []);
  const player = new Player(script, { ...stage, isolation: isolation ?? stage.isolation });
  const replayed = new Map<number, Turn>();
  for (const [id, unit] of script.units.slice(0, last + 1).entries())
    if (!levelSetters.has(id)) replayed.set(id, yield* player.play(unit, id));
  return { player, turns: replayed };
}
