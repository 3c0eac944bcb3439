import { type Call, type Expression, walk } from '../../sql';
import {
  type Argument,
  arithmetic,
  BOOLEAN,
  cast,
  collate,
  commonType,
  dateArithmetic,
  JSON_TYPE,
  literalValue,
  scalarFunction,
  type SqlType,
  TEXT,
  unaryArithmetic,
} from '../../values';
import { named, sameName } from '../names';
import type { Column } from '../schema';

type Columns = readonly Pick<Column, 'name' | 'type'>[];

export function columnsIn(expression: Expression): string[] {
  const names: string[] = [];
  walk(expression, (node) => {
    if (node.kind === 'column') names.push(node.name);
  });
  return names;
}

export const usesColumn = (expression: Expression, name: string): boolean =>
  columnsIn(expression).some((used) => sameName(used, name));

/** The type of a functional key part, whose expression is made of the table's own columns. */
export function typeOfFormula(expression: Expression, columns: Columns): SqlType {
  const typeOf = (operand: Expression): SqlType => typeOfFormula(operand, columns);
  switch (expression.kind) {
    case 'literal':
      return literalValue(expression).type;
    case 'column':
      return named(columns, expression.name)?.type ?? TEXT;
    case 'unary':
      return unaryArithmetic(expression.operator, typeOf(expression.operand)).type;
    case 'binary':
      return arithmetic(expression.operator, typeOf(expression.left), typeOf(expression.right)).type;
    case 'cast':
      return expression.array ? JSON_TYPE : cast(typeOf(expression.operand), expression.type).type;
    case 'collate':
      return collate(typeOf(expression.operand), expression.collation);
    case 'case':
      return commonType(
        [...expression.branches.map(({ then }) => then), expression.otherwise ?? []].flat().map(typeOf),
      );
    case 'interval':
      return typeOf(expression.amount);
    case 'call':
      return typeOfCall(expression, columns);
    default:
      return BOOLEAN;
  }
}

function typeOfCall({ name, args }: Call, columns: Columns): SqlType {
  const bound = args.map((arg): Argument =>
    arg.kind === 'literal' ? literalValue(arg) : { type: typeOfFormula(arg, columns) },
  );
  const types = bound.map(({ type }) => type);
  const [first = TEXT, second = TEXT] = types;
  if (args[1]?.kind === 'interval') return dateArithmetic('+', first, second, args[1].unit).type;
  if (name === 'nullif') return first;
  if (name === 'if') return commonType(types.slice(1));
  if (name === 'ifnull' || name === 'coalesce') return commonType(types);
  return scalarFunction(name, bound)?.type ?? TEXT;
}
