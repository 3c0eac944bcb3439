/** The library calls that make one string out of others. */
import type { Span } from '../../sql';
import { MappedText } from '../mapped-text';
import { mapText, render, splice, type Template } from '../template';
import { format, usesBraces } from './format';
import type { Call } from './shape';
import type { Strings } from './strings';
import { asList, asText, templateOf, type Operand, type Text, type Value } from './values';

/** A call whose receiver and arguments have been evaluated. */
export interface Invocation {
  name: string;
  form?: Call['form'];
  receiver?: Operand;
  args: readonly Operand[];
  span: Span;
}

/** These change only white space or a last separator, or give the same string another type. */
const KEEPS_TEXT =
  /^(to_?s(tring)?|string|trim(indent|space|end|start|suffix|right)?|rtrim|[lr]?strip(indent|_heredoc)?|squish!?|dedent|cleandoc|freeze|dup|chomp|chop|intern|encode|removesuffix|substr(ing)?|slice|droplast|repeat|str_repeat|rebind|in|named|sanitize_sql|stripindents?|oneline|outdent)$/i;
const FORMATS = /^(%|format(ted)?|v?sprintf|format_map)$/i;
const DRIVER = /sql|conn|pool|db/i;
const JOINS = /^(join|jointostring|implode)$/i;
const REPLACES = /^(replace(all)?|gsub|sub)$/i;
const BUILDERS = /^(StringBuilder|StringBuffer|NewBufferString|StringIO)$/;
const LISTS =
  /^(ArrayList|LinkedList|List|of|asList|(mutable|array)?[lL]istOf|arrayOf|(mutableM|m)apOf|array|dict|make)$/;
const APPENDS_ALL = /^(extend|add(all|range))$/i;
const APPENDS = /^(<<|append(line|format)?|write(string|byte|rune)?|push|add)$/i;

/** The result of a call that builds a string or a list, or `undefined` for any other call. */
export function buildString(call: Invocation, strings: Strings): Value | undefined {
  const { name, receiver, args, span } = call;
  // A method works on its receiver; a function, such as `fmt.Sprintf`, on its first argument.
  const operands =
    receiver && (asText(receiver) ?? asList(receiver)) ? [receiver, ...args] : withoutLocale(args);
  const [subject, rest] = [asText(operands[0]), operands.slice(1)];
  const make = (template: Template, role?: Text['role']): Text => {
    const sources = operands.flatMap((operand) => asList(operand)?.items ?? operand).map(asText);
    // A call on a variable leaves the text where it was written.
    const isNamed = subject && /^[\w$@.:]+$/.test(operands[0]?.expression ?? '');
    return strings.make(template, isNamed ? subject.span : span, sources, role);
  };
  if (BUILDERS.test(name)) return make(subject?.template ?? [], 'builder');
  if (LISTS.test(name)) return { kind: 'list', items: listItems(name, args) };
  if (JOINS.test(name)) {
    const joined = join(operands, span);
    return joined && make(joined);
  }
  if (name === 'append' && !receiver && asList(args[0]))
    return { kind: 'list', items: [...(asList(args[0])?.items ?? []), ...rest] };
  if (!subject) return undefined;
  const { template } = subject;
  if (/^concat$/i.test(name)) return make(operands.flatMap((operand) => templateOf(operand)));
  // The `format` of a driver fills in its own placeholders, and leaves the statement what it is.
  if (name === 'format' && operands[0] !== receiver && DRIVER.test(receiver?.expression ?? ''))
    return make(template);
  if (FORMATS.test(name))
    return make(format(template, rest, /^format/i.test(name) && usesBraces(template) ? 'braces' : 'percent'));
  if (/^(trim|strip)Margin$/.test(name))
    return make(mapText(template, (text) => [text.replace(/^[ \t]*\|/gm, () => '')]));
  if (REPLACES.test(name)) return make(replace(template, rest));
  if (/^(sql|raw|text)$/i.test(name)) return isFragmentCall(call) ? make(template, 'fragment') : undefined;
  return KEEPS_TEXT.test(name) ? make(template) : undefined;
}

const withoutLocale = (args: readonly Operand[]): readonly Operand[] =>
  /^(Locale|CultureInfo)\./.test(args[0]?.expression ?? '') ? args.slice(1) : args;

/** `Prisma.raw(…)` and `text(…)` only wrap SQL, but `knex.raw(…)` and `client.sql(…)` run it. */
function isFragmentCall({ receiver }: Invocation): boolean {
  return !receiver || /^(Prisma|sql|sa|sqlalchemy|Arel|DB)$/.test(receiver.expression);
}

function listItems(name: string, args: readonly Operand[]): readonly Operand[] {
  if (/^(make|ArrayList|LinkedList)$/.test(name)) return asList(args[0])?.items ?? [];
  return args;
}

/** What a builder or a list holds after a call that appends to it, or `undefined` for any other call. */
export function append({ name, receiver, args, span }: Invocation, strings: Strings): Value | undefined {
  const [list, text, [first, ...rest]] = [asList(receiver), asText(receiver), args];
  if (list && APPENDS_ALL.test(name))
    return { kind: 'list', items: [...list.items, ...(asList(first)?.items ?? args)] };
  if (!APPENDS.test(name)) return undefined;
  if (list) return { kind: 'list', items: [...list.items, ...args] };
  if (!text) return undefined;
  const added = first ? templateOf(first) : [];
  const lineEnd = MappedText.standIn(/line$/i.test(name) ? '\n' : '', { start: span.end, end: span.end });
  const formatted = /format$/i.test(name)
    ? format(added, rest, usesBraces(added) ? 'braces' : 'percent')
    : added;
  return strings.make(
    [...text.template, ...formatted, lineEnd],
    extended(text.span, span),
    [text, asText(first)],
    text.role,
  );
}

/** The span of a string that grows over several lines. */
export const extended = (from: Span, to: Span): Span =>
  from.start <= to.start ? { start: from.start, end: to.end } : to;

/** The languages put the list and the separator in either order, and Java takes the items one by one. */
function join(operands: readonly Operand[], span: Span): Template | undefined {
  const list = operands.map(asList).find(Boolean);
  const separator = operands.find(asText);
  const items = list?.items ?? (operands.length > 2 ? operands.slice(1) : []);
  if (items.length === 0) return undefined;
  const between = separator ? render(templateOf(separator)).text.text : ' ';
  return items.flatMap((item, at): Template => {
    const start = Math.max(item.span.start, span.start);
    const parts = [MappedText.standIn(at === 0 ? '' : between, { start, end: start }), ...templateOf(item)];
    return item.condition ? [{ kind: 'choice', ...item.condition, then: parts, otherwise: [] }] : parts;
  });
}

/** A pattern that is not a plain string is taken to tidy white space. */
function replace(template: Template, [wanted, replacement]: readonly Operand[]): Template {
  const literal = wanted && asText(wanted) && render(templateOf(wanted)).text.text;
  if (!literal || !replacement) return template;
  const pattern = new RegExp(literal.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g');
  return mapText(template, (text) => splice(text, pattern, (_, span) => templateOf(replacement, span)));
}

/** After `sql = addFilter(sql)`, anything may have been added. */
export function reworked(
  before: Operand,
  { expression, span }: Operand,
  whole: Span,
  strings: Strings,
): Value | undefined {
  const [text, [callee = '', ...rest]] = [asText(before), expression.split('(')];
  if (
    !text ||
    !rest
      .join()
      .split(/[^\w$.]+/)
      .includes(before.expression)
  )
    return undefined;
  const added = [MappedText.standIn(' ', span), { kind: 'hole', expression: `${callee}(…)`, span } as const];
  return strings.make([...text.template, ...added], whole, [text]);
}
