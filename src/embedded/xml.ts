import { Parser } from 'htmlparser2';
import type { Span } from '../sql';
import type { HostComment } from './found';
import { MappedText } from './mapped-text';

export interface Element {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  openingTag: Span;
  closingTag: Span;
  children: (Element | MappedText)[];
}

/** Reads XML, however damaged, into a tree whose text still maps back to the file. */
export function parseXml(source: MappedText): { root: Element; comments: HostComment[] } {
  const whole = source.toFile({ start: 0, end: source.text.length });
  const root: Element = { name: '', attributes: {}, openingTag: whole, closingTag: whole, children: [] };
  const open = [root];
  const comments: HostComment[] = [];
  const current = (): Span => ({ start: parser.startIndex, end: parser.endIndex + 1 });
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const tag = source.toFile(current());
        const element = { name, attributes, openingTag: tag, closingTag: tag, children: [] };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      onclosetag() {
        const element = open.pop();
        const tag = source.toFile(current());
        if (element && tag.end > element.openingTag.end) element.closingTag = tag;
      },
      ontext(text) {
        const { start, end } = current();
        const at = source.text.startsWith('<![CDATA[', start) ? start + '<![CDATA['.length : start;
        const isEntity = source.text[start] === '&' && end - start !== text.length;
        const mapped = isEntity
          ? MappedText.standIn(text, source.toFile({ start, end }))
          : source.slice(at, at + text.length);
        open.at(-1)?.children.push(mapped);
      },
      oncomment() {
        const { start, end } = current();
        comments.push({ text: source.text.slice(start, end), span: source.toFile({ start, end }) });
      },
    },
    { xmlMode: true },
  );
  parser.end(source.text);
  return { root, comments };
}

export const elementsOf = ({ children }: Element): Element[] =>
  children.filter((child): child is Element => !(child instanceof MappedText));
