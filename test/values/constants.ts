import { parseExpression, parseStatement } from '../../src/sql';
import * as values from '../../src/values';

export const typeOf = (sql) =>
  values.declaredType(parseStatement(`CREATE TABLE t (k ${sql})`).elements[0].type);

/** The value and type of a constant expression. */
export const constant = (sql) => evaluate(parseExpression(sql));

const HOLDS = { '=': (order) => order === 0, '<': (order) => order < 0, '>': (order) => order > 0 };
const truth = (holds) => ({ value: holds === null ? null : BigInt(holds), type: values.BOOLEAN });

function apply(nodes, bind) {
  const args = nodes.map(evaluate);
  const operation = bind(
    args.map(({ type }) => type),
    args,
  );
  return { type: operation.type, value: operation.evaluate(args.map(({ value }) => value)) };
}

function evaluate(node) {
  switch (node.kind) {
    case 'literal':
      return values.literalValue(node);
    case 'unary':
      return apply([node.operand], ([type]) => values.unaryArithmetic(node.operator, type));
    case 'binary':
      return apply([node.left, node.right], (types) => values.arithmetic(node.operator, ...types));
    case 'cast':
      return apply([node.operand], ([type]) => values.cast(type, node.type));
    case 'collate': {
      const { value, type } = evaluate(node.operand);
      return { value, type: values.collate(type, node.collation) };
    }
    case 'comparison': {
      const [left, right] = [node.left, node.right].map(evaluate);
      const order = values.comparisonOf(left.type, right.type)(left.value, right.value);
      return truth(order === null ? null : HOLDS[node.operator](order));
    }
    case 'like': {
      const [text, pattern] = [node.operand, node.pattern].map(evaluate);
      return truth(values.likeMatcher(pattern.value, text.type.collation, node.escape?.value)(text.value));
    }
    case 'call':
      return call(node);
  }
}

function call({ name, args }) {
  if (args[1]?.kind === 'interval') {
    const [date, { amount, unit }] = args;
    return apply([date, amount], (types) =>
      values.dateArithmetic(name === 'date_add' ? '+' : '-', ...types, unit),
    );
  }
  if (name !== 'coalesce') return apply(args, (_, bound) => values.scalarFunction(name, bound));
  const branches = args.map(evaluate);
  const type = values.commonType(branches.map((branch) => branch.type));
  const chosen = branches.find(({ value }) => value !== null);
  return { type, value: values.convert(chosen.value, chosen.type, type) };
}
