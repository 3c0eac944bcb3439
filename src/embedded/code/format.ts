import { MappedText } from '../mapped-text';
import { mapText, splice, type Template } from '../template';
import { asList, templateOf, type Operand } from './values';

/** C's directives, with the numbered and named forms of Java, PHP, Go, Python and Ruby. */
const PERCENT =
  /%%|%\{(?<braced>\w+)\}|%(?:(?<number>\d+)\$|\[(?<index>\d+)\]|[(<](?<name>\w+)[)>])?[-+0#]*\d*(?:\.\d+)?[a-zA-Z]/g;
/** Python's `str.format`, .NET's `String.Format` and Java's `MessageFormat`. */
const BRACES = /\{\{|\}\}|\{(?:(?<position>\d+)|(?<name>\w+))?[^{}]*\}/g;

export const usesBraces = (template: Template): boolean =>
  template.some((part) => part instanceof MappedText && /\{\w*([:!,][^{}]*)?\}/.test(part.text));

/** Fills a format string. A directive without a visible argument becomes a hole. */
export function format(template: Template, given: readonly Operand[], style: 'percent' | 'braces'): Template {
  const args = (given.length === 1 && asList(given[0])?.items) || given;
  let next = 0;
  return mapText(template, (text) =>
    splice(text, style === 'percent' ? PERCENT : BRACES, ({ 0: directive, groups = {} }, span): Template => {
      if (/^(%%|\{\{|\}\})$/.test(directive)) return [MappedText.standIn(directive.charAt(0), span)];
      if (directive === '%n') return [MappedText.standIn('\n', span)];
      const key = groups.name ?? groups.braced;
      const numbered = groups.number ?? groups.index;
      const position = numbered ? Number(numbered) - 1 : Number(groups.position ?? (key ? -1 : next++));
      const argument = key ? args.find((each) => each.key === key) : args[position];
      const filled = templateOf(argument ?? { value: undefined, expression: key ?? directive, span }, span);
      const quote = MappedText.standIn(/^%.*q$/.test(directive) ? "'" : '', span);
      return [quote, ...filled, quote];
    }),
  );
}
