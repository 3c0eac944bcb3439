/** What it means for a string to be handed to a call: whether it is run, and with which arguments. */
import type { Bindings } from '../placeholders';
import { namesEntity } from '../recognise';
import { render } from '../template';
import type { Invocation } from './string-calls';
import type { Use } from './strings';
import { asList, asText, type Operand, type Text } from './values';

const RUNS_SQL =
  /query|exec|prepare|sql|^(raw|unsafe|statement|fetch\w*|select_\w+|(batch)?update|(mysql)?command(definition)?|get_(row|var|col|results)|(get|select)(context|x))$/i;
const CONNECTION = /(^|[\W_])(db|conn|connection|pdo|database|jdbc\w*)(\(\))?$/i;
const SHOWS_TEXT =
  /^(log\w*|trace|debug|info|warn(ing)?|fatal|panic|(f?print|put)\w*|echo|wrap|raise|fail|t|_|__|gettext|describe|it|test|writeline|alert|confirm)f?$|(error|exception)f?$|^(expect|assert|should|to(be|equal|contain|have|match)|contains|includes|startswith|equals?|match)/i;
const LOGGER = /(^|[._>$])(log(ger|ging)?|console|errors|assert|require)(\(\))?$/i;

/** Java's persistence APIs take queries over objects, unless they are told otherwise. */
function takesObjectQuery({ name, receiver, args }: Invocation, text: Text): boolean {
  if (name === 'NamedQuery') return true;
  if (!/^create(Selection|Mutation)?Query$/i.test(name)) return false;
  return (
    /(\bem|manager|session)(\(\))?$/i.test(receiver?.expression ?? '') ||
    (args.length > 0 && namesEntity(render(text.template).text.text))
  );
}

export function destinationOf(call: Invocation, text: Text): Use['destination'] {
  if (SHOWS_TEXT.test(call.name) || LOGGER.test(call.receiver?.expression ?? '')) return 'elsewhere';
  if (takesObjectQuery(call, text)) return 'elsewhere';
  return RUNS_SQL.test(call.name) || CONNECTION.test(call.receiver?.expression ?? '')
    ? 'database'
    : 'unknown';
}

/** Each string among a call's arguments, or directly inside one, with the operands that follow it. */
export function* handedOver(
  args: readonly Operand[],
  nested = false,
): Generator<{ text: Text; rest: Operand[] }> {
  for (const [at, argument] of args.entries()) {
    const [text, list] = [asText(argument), asList(argument)];
    if (text) yield { text, rest: args.slice(at + 1, at + 1 + MAX_BOUND) };
    else if (list && !nested) yield* handedOver(list.items, true);
  }
}

const MAX_BOUND = 200;
const NOT_A_VALUE =
  /^(tx|trx|transaction|ctx|\w*mapper|.*\.class|.*::class.*)$|=>|->\s*[{(\w]+\s|^function\b/i;

/** Arguments come one by one, in one array, or by name. */
export function bindingsOf(
  rest: readonly Operand[],
  into: Bindings = { positional: [], named: new Map() },
): Bindings {
  const bind = (operands: readonly Operand[], depth: number): void => {
    for (const operand of operands) {
      const items = depth < 2 ? asList(operand)?.items : undefined;
      if (items && (depth === 0 || operand.key)) bind(items, depth + 1);
      else if (operand.key) into.named.set(parameterName(operand.key), operand.expression);
      else if (!NOT_A_VALUE.test(operand.expression)) into.positional.push(operand.expression);
    }
  };
  bind(rest, 0);
  return into;
}

/** Follows `setLong(1, id)`, `bind("id", id)` or `execute([$id])` on a prepared statement. */
export function bindLater({ name, args }: Invocation, bindings: Bindings): void {
  const [first, second] = args;
  if (first && second && /^(set[A-Z]|bind(Value|Param)?$|param$|AddWithValue$)/.test(name)) {
    const position = Number(first.expression);
    if (position >= 1 && position <= MAX_BOUND) bindings.positional[position - 1] = second.expression;
    else bindings.named.set(parameterName(first.expression), second.expression);
  } else if (name === 'bind_param') bindingsOf(args.slice(1), bindings);
  else if (name === 'param' || (/^(exec|query|params$)/i.test(name) && bindings.positional.length === 0))
    bindingsOf(args, bindings);
}

const parameterName = (written: string): string => written.replace(/\W/g, '').toLowerCase();
