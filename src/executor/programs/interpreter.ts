/** Runs the body of a trigger or routine: blocks, variables, branches, loops, cursors and handlers. */
import type { Row, Task } from '../../innodb';
import {
  Declined,
  ServerError,
  type Block,
  type BodyStatement,
  type Branch,
  type CursorStep,
  type DeclareHandler,
  type DeclareVariables,
  type ErrorCondition,
  type Expression,
  type Loop,
  type Query,
  type Signal,
} from '../../sql';
import { declaredType, printCell, truthOf, type TypedValue } from '../../values';
import { evaluate } from '../evaluation';
import { MAX_PROGRAM_DEPTH } from '../limits';
import { assignVariable, fitted, unplaced, type LocalVariable, type Program, type Scope } from '../scope';
import { dispatch, runStatement } from '../statement';
import type { ResultSet } from '../step';
import { bestHandler, Signalled, NO_DATA } from './conditions';

/** Why a list of statements was left before its end. */
type Jump =
  | { readonly kind: 'leave' | 'iterate'; readonly label: string }
  | { readonly kind: 'return'; readonly value: TypedValue }
  | { readonly kind: 'exit'; readonly frame: Frame };

interface Cursor {
  readonly query: Query;
  open?: { readonly columns: ResultSet['columns']; readonly rows: Iterator<Row, undefined> };
}

/** A block that is running, with what it and the blocks around it have declared. */
interface Frame {
  readonly scope: Scope;
  readonly variables: Map<string, LocalVariable>;
  readonly cursors: Map<string, Cursor>;
  readonly conditions: Map<string, ErrorCondition>;
  /** Its own only. */
  readonly handlers: DeclareHandler[];
  readonly outer: Frame | undefined;
  /** In a handler: the error that RESIGNAL passes on. */
  readonly handling?: ServerError;
}

export interface Ending {
  readonly returned: TypedValue | undefined;
  /** Of a procedure's last query. */
  readonly resultSet: ResultSet | undefined;
}

export function* runProgram(
  body: BodyStatement,
  sql: string,
  program: Omit<Program, 'caller'>,
  caller: Scope,
): Task<Ending> {
  if (depthOf(caller.program) >= MAX_PROGRAM_DEPTH)
    throw new Declined(`Triggers and routines run more than ${MAX_PROGRAM_DEPTH} deep`);
  const scope = { execution: caller.execution, sql, program: { ...program, caller: caller.program } };
  const variables = new Map(program.variables);
  const frame = {
    scope,
    variables,
    cursors: new Map(),
    conditions: new Map(),
    handlers: [],
    outer: undefined,
  };
  const interpreter = new Interpreter(scope.program);
  try {
    const jump = yield* interpreter.run([body], frame);
    return { returned: jump?.kind === 'return' ? jump.value : undefined, resultSet: interpreter.resultSet };
  } catch (error) {
    throw unplaced(error, ` (in the ${program.kind} ${program.name})`);
  }
}

class Interpreter {
  resultSet: ResultSet | undefined;
  /** An error that found no handler is not offered again on its way out. */
  private unhandled: unknown;

  constructor(private readonly program: Program) {}

  *run(statements: readonly BodyStatement[], frame: Frame): Task<Jump | undefined> {
    for (const statement of statements) {
      yield* frame.scope.execution.effort.countStatement();
      let jump;
      try {
        jump = yield* this.step(statement, frame);
      } catch (error) {
        jump = yield* this.handle(error, frame);
      }
      if (jump) return jump;
    }
    return undefined;
  }

  private *step(statement: BodyStatement, frame: Frame): Task<Jump | undefined> {
    switch (statement.kind) {
      case 'block':
        return yield* this.block(statement, frame);
      case 'branch':
        return yield* this.branch(statement, frame);
      case 'loop':
        return yield* this.loop(statement, frame);
      case 'leave':
      case 'iterate':
        return { kind: statement.kind, label: statement.label.toLowerCase() };
      case 'return':
        return { kind: 'return', value: yield* evaluate(statement.value, frame.scope) };
      default:
        yield* this.act(statement, frame);
        return undefined;
    }
  }

  private *act(
    statement: Exclude<BodyStatement, { kind: 'block' | 'branch' | 'loop' | 'leave' | 'iterate' | 'return' }>,
    frame: Frame,
  ): Task<void> {
    switch (statement.kind) {
      case 'declare-variables':
        return yield* declareVariables(statement, frame);
      case 'declare-cursor':
        frame.cursors.set(statement.name.toLowerCase(), { query: statement.query });
        return;
      case 'declare-condition':
        frame.conditions.set(statement.name.toLowerCase(), statement.condition);
        return;
      case 'declare-handler':
        frame.handlers.push({
          ...statement,
          conditions: statement.conditions.map((one) => meaningOf(one, frame)),
        });
        return;
      case 'cursor':
        return yield* this.moveCursor(statement, frame);
      case 'signal':
        // Made-up rows are taken to pass whatever check a program makes.
        if (frame.scope.execution.instance.world) return;
        throw yield* signalled(statement, frame);
      default: {
        const { connection } = frame.scope.execution;
        this.resultSet = (yield* this.runSql(statement, frame.scope)) ?? this.resultSet;
        if ('into' in statement && statement.into && connection.rowCount === 0)
          throw new Signalled(NO_DATA, 1329, true);
      }
    }
  }

  /** Each statement of a procedure that the client called stands alone, and under autocommit commits. */
  private runSql(...[statement, scope]: Parameters<typeof dispatch>): Task<ResultSet | undefined> {
    return this.program.insideStatement ? dispatch(statement, scope) : runStatement(statement, scope);
  }

  private *block({ label, body }: Block, outer: Frame): Task<Jump | undefined> {
    const variables = new Map(outer.variables);
    const frame: Frame = {
      ...outer,
      scope: { ...outer.scope, program: { ...this.program, variables } },
      variables,
      cursors: new Map(outer.cursors),
      conditions: new Map(outer.conditions),
      handlers: [],
      outer,
    };
    const jump = yield* this.run(body, frame);
    const endsHere = jump?.kind === 'exit' ? jump.frame === frame : isAimedAt(jump, 'leave', label);
    return endsHere ? undefined : jump;
  }

  private *branch({ branches, otherwise }: Branch, frame: Frame): Task<Jump | undefined> {
    for (const { condition, body } of branches)
      if (yield* holds(condition, frame)) return yield* this.run(body, frame);
    return yield* this.run(otherwise ?? [], frame);
  }

  private *loop(loop: Loop, frame: Frame): Task<Jump | undefined> {
    while (!loop.while || (yield* holds(loop.while, frame))) {
      yield* frame.scope.execution.effort.countStatement();
      const jump = yield* this.run(loop.body, frame);
      if (isAimedAt(jump, 'iterate', loop.label)) continue;
      if (jump) return isAimedAt(jump, 'leave', loop.label) ? undefined : jump;
      if (loop.until && (yield* holds(loop.until, frame))) break;
    }
    return undefined;
  }

  /** A cursor reads, and locks, all of its rows when it is opened. */
  private *moveCursor({ action, name, into }: CursorStep, { cursors, scope }: Frame): Task<void> {
    const cursor = cursors.get(name.toLowerCase());
    if (!cursor) throw new ServerError(1324, `Undefined CURSOR: ${name}`);
    if (action === 'open') {
      const { columns = [], rows = [] } = (yield* this.runSql(cursor.query, scope)) ?? {};
      cursor.open = { columns, rows: rows.values() };
      return;
    }
    if (!cursor.open) throw new ServerError(1326, 'Cursor is not open');
    if (action === 'close') return void (cursor.open = undefined);
    const row = cursor.open.rows.next().value;
    if (!row) throw new Signalled(NO_DATA, 1329, false);
    for (const [position, { type }] of cursor.open.columns.entries()) {
      const target = into[position];
      if (target) assignVariable(target, { value: row[position] ?? null, type }, scope);
    }
  }

  /** The innermost block with a handler that fits takes the error. A warning that none takes is dropped. */
  private *handle(error: unknown, raisedIn: Frame): Task<Jump | undefined> {
    if (!(error instanceof ServerError) || error === this.unhandled) throw error;
    // The rollback after a deadlock cannot be put off by the part of a statement that ran into it.
    const isCatchable = !(this.program.insideStatement && error.code === 1213);
    for (let frame = isCatchable ? raisedIn : undefined; frame; frame = frame.outer) {
      const handler = bestHandler(frame.handlers, error);
      if (!handler) continue;
      const jump = yield* this.run([handler.body], { ...frame, handlers: [], handling: error });
      return jump ?? (handler.action === 'continue' ? undefined : { kind: 'exit', frame });
    }
    if (error instanceof Signalled && error.isWarning) return undefined;
    this.unhandled = error;
    throw error;
  }
}

function* declareVariables(
  { names, type: written, default: initial }: DeclareVariables,
  frame: Frame,
): Task<void> {
  const type = declaredType(written);
  const given = initial && (yield* evaluate(initial, frame.scope));
  for (const name of names)
    frame.variables.set(name.toLowerCase(), {
      type,
      value: given ? fitted(given, type, name, frame.scope) : null,
    });
}

function* signalled({ condition, items }: Signal, frame: Frame): Task<ServerError> {
  const meant = condition && meaningOf(condition, frame);
  if (meant?.type !== 'sqlstate') {
    const { handling } = frame;
    if (!handling) return new ServerError(1645, 'RESIGNAL when handler not active');
    return handling;
  }
  const given = new Map<string, string | undefined>();
  for (const { name, value: expression } of items) {
    const { value, type } = yield* evaluate(expression, frame.scope);
    given.set(name, printCell(value, type) ?? undefined);
  }
  const standardCode = meant.state.startsWith('01') ? 1642 : meant.state.startsWith('02') ? 1643 : 1644;
  const code = Number(given.get('mysql_errno') ?? standardCode);
  return new Signalled(meant.state, code, standardCode === 1642, given.get('message_text'));
}

function* holds(condition: Expression, { scope }: Frame): Task<boolean> {
  const { value, type } = yield* evaluate(condition, scope);
  return truthOf(value, type) === true;
}

function meaningOf(condition: ErrorCondition, { conditions }: Frame): ErrorCondition {
  return condition.type === 'named' ? (conditions.get(condition.name.toLowerCase()) ?? condition) : condition;
}

function isAimedAt(jump: Jump | undefined, kind: 'leave' | 'iterate', label: string | undefined): boolean {
  return jump?.kind === kind && jump.label === label?.toLowerCase();
}

function depthOf(program: Program | undefined): number {
  return program ? 1 + depthOf(program.caller) : 0;
}
