/** CALL, and calls of stored functions. */
import type { Routine } from '../../catalog';
import type { Task } from '../../innodb';
import { Declined, ServerError, type CallProcedure, type CreateRoutine } from '../../sql';
import { declaredType, type TypedValue } from '../../values';
import { evaluate } from '../evaluation';
import { assignVariable, fitted, type LocalVariable, type Scope } from '../scope';
import type { ResultSet } from '../step';
import { runProgram } from './interpreter';

export function* callProcedure(
  { procedure, args }: CallProcedure,
  scope: Scope,
): Task<ResultSet | undefined> {
  const { instance, mode } = scope.execution;
  if (mode === 'follow') return undefined;
  const routine = instance.catalog.routine('procedure', procedure);
  if (!routine) throw new Declined(`The procedure ${procedure.name} is not defined here`, procedure.span);
  const { parameters, body } = definitionOf(routine, args.length, scope);
  const values = [];
  for (const [position, argument] of args.entries())
    values.push(parameters[position]?.direction === 'out' ? undefined : yield* evaluate(argument, scope));
  const variables = bindParameters(parameters, values, scope);
  const insideStatement = scope.program?.insideStatement ?? false;
  const program = { kind: 'procedure', name: routine.name, variables, insideStatement } as const;
  const { resultSet } = yield* runProgram(body, routine.sql, program, scope);
  for (const [position, { direction, name }] of parameters.entries()) {
    const [target, result] = [args[position], variables.get(name.toLowerCase())];
    if (direction === 'in' || !result) continue;
    if (target?.kind !== 'variable' && target?.kind !== 'column')
      throw new ServerError(
        1414,
        `OUT or INOUT argument ${position + 1} of ${routine.name} is not a variable`,
      );
    assignVariable(target, result, scope);
  }
  return resultSet;
}

export function* callFunction(routine: Routine, args: readonly TypedValue[], scope: Scope): Task<TypedValue> {
  const { parameters, body, returns } = definitionOf(routine, args.length, scope);
  const variables = bindParameters(parameters, args, scope);
  const program = { kind: 'function', name: routine.name, variables, insideStatement: true } as const;
  const { returned } = yield* runProgram(body, routine.sql, program, scope);
  if (!returned || !returns) throw new ServerError(1321, `FUNCTION ${routine.name} ended without RETURN`);
  const type = declaredType(returns);
  return { type, value: fitted(returned, type, routine.name, scope) };
}

/** With the server's default settings no routine may call itself. */
function definitionOf(
  { definition, kind, name }: Routine,
  argumentCount: number,
  scope: Scope,
): CreateRoutine {
  if (definition.kind !== 'create-routine') throw new Declined(`The body of ${name} is not known`);
  if (definition.parameters.length !== argumentCount)
    throw new ServerError(1318, `Incorrect number of arguments for ${kind.toUpperCase()} ${name}`);
  for (let running = scope.program; running; running = running.caller)
    if (running.kind === kind && running.name === name)
      throw new ServerError(kind === 'function' ? 1424 : 1456, `The ${kind} ${name} may not call itself`);
  return definition;
}

function bindParameters(
  parameters: CreateRoutine['parameters'],
  values: readonly (TypedValue | undefined)[],
  scope: Scope,
): Map<string, LocalVariable> {
  return new Map(
    parameters.map(({ name, type: written }, position) => {
      const [type, given] = [declaredType(written), values[position]];
      return [name.toLowerCase(), { type, value: given ? fitted(given, type, name, scope) : null }];
    }),
  );
}
