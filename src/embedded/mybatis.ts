import { Declined, type Span } from '../sql';
import type { EmbeddedSql, HostFile } from './found';
import { MAX_NESTING, MAX_PARTS } from './limits';
import { MappedText } from './mapped-text';
import { pieceOf, refusedPiece } from './piece';
import { alternatives, splice, type Hole, type Template } from './template';
import { elementsOf, parseXml, type Element } from './xml';

const STATEMENTS = /^(select|insert|update|delete)$/;

export function findInMapper(text: string): HostFile {
  const { root, comments } = parseXml(MappedText.verbatim(text, 0));
  const elements = elementsOf(root)
    .filter(({ name }) => name === 'mapper')
    .flatMap(elementsOf)
    .filter(({ attributes: { databaseId = 'mysql' } }) => /mysql|maria/i.test(databaseId));
  const fragments = new Map(
    elements.filter(({ name }) => name === 'sql').map((each) => [each.attributes.id, each]),
  );
  const pieces = elements
    .filter(({ name }) => STATEMENTS.test(name))
    .flatMap((statement): EmbeddedSql[] => {
      const span = { start: statement.openingTag.start, end: statement.closingTag.end };
      try {
        const template = new Expander(fragments).body(statement, NO_NAMES);
        return alternatives(template).map((each) => pieceOf(each, span));
      } catch (error) {
        if (error instanceof Declined) return [refusedPiece(text, span, error.message)];
        throw error;
      }
    });
  return { pieces: pieces.filter(({ sql }) => sql.text.trim()), comments };
}

/** The text of an annotation such as `@Select`, which may hold a `<script>` with the tags of a mapper. */
export function expandAnnotation(text: MappedText): Template {
  if (!text.text.trimStart().startsWith('<script>')) return substitute(text, NO_NAMES);
  return new Expander(new Map()).body(parseXml(text).root, NO_NAMES);
}

/** What the enclosing tags have defined. */
interface Names {
  /** From `<property>` in an `<include>`. */
  properties: ReadonlyMap<string, string>;
  /** The `item` of the enclosing `<foreach>`. */
  item?: string;
  depth: number;
}

const NO_NAMES: Names = { properties: new Map(), depth: 0 };

/** Expands the dynamic tags of one statement. */
class Expander {
  private expanded = 0;

  constructor(private readonly fragments: ReadonlyMap<string | undefined, Element>) {}

  body({ children }: Element, outer: Names): Template {
    const names = { ...outer, depth: outer.depth + 1 };
    if (names.depth > MAX_NESTING)
      throw new Declined(`Its tags and includes nest more than ${MAX_NESTING} deep.`);
    if ((this.expanded += children.length) > MAX_PARTS)
      throw new Declined(`It has more than ${MAX_PARTS} parts.`);
    return children.flatMap((child) => {
      if (child instanceof MappedText) return substitute(child, names);
      // MyBatis puts a space between the parts, which is why `<if>` can follow a word directly.
      const space = (tag: Span): MappedText => MappedText.standIn(child.name === 'include' ? '' : ' ', tag);
      return [space(child.openingTag), ...this.element(child, names), space(child.closingTag)];
    });
  }

  private element(element: Element, names: Names): Template {
    const { attributes } = element;
    switch (element.name) {
      case 'if':
        return this.choice([element], names);
      case 'choose':
        return this.choice(elementsOf(element), names);
      case 'where':
        return this.trim(element, names, { prefix: 'WHERE', prefixOverrides: 'AND |OR ' });
      case 'set':
        return this.trim(element, names, { prefix: 'SET', prefixOverrides: ',', suffixOverrides: ',' });
      case 'trim':
        return this.trim(element, names, attributes);
      case 'foreach':
        return this.trim(
          element,
          { ...names, item: attributes.item },
          { prefix: attributes.open, suffix: attributes.close },
        );
      case 'include':
        return this.include(element, names);
      case 'selectKey':
      case 'bind':
        return [];
      default:
        return this.body(element, names);
    }
  }

  private choice(arms: readonly Element[], names: Names): Template {
    return arms.slice(0, MAX_NESTING).reduceRight((otherwise: Template, arm): Template => {
      const then = this.body(arm, names);
      const condition = arm.attributes.test;
      return condition === undefined
        ? then
        : [{ kind: 'choice', condition, span: arm.openingTag, then, otherwise }];
    }, []);
  }

  private trim(element: Element, names: Names, rules: Element['attributes']): Template {
    const [leading, trailing] = [rules.prefixOverrides, rules.suffixOverrides].map(anyOf);
    return [
      {
        kind: 'trim',
        prefix: MappedText.standIn(`${rules.prefix ?? ''} `, element.openingTag),
        suffix: MappedText.standIn(` ${rules.suffix ?? ''}`, element.closingTag),
        unwanted: new RegExp(`^\\s*(?:${leading})|(?:${trailing})\\s*$`, 'gi'),
        body: this.body(element, names),
      },
    ];
  }

  private include(element: Element, names: Names): Template {
    const { refid = '' } = element.attributes;
    const id = refid.replace(/\$\{(\w+)\}/g, (whole, name: string) => names.properties.get(name) ?? whole);
    const fragment = this.fragments.get(id) ?? this.fragments.get(id.slice(id.lastIndexOf('.') + 1));
    if (!fragment) return [{ kind: 'hole', expression: refid, span: element.openingTag }];
    const properties = new Map(names.properties);
    for (const { attributes } of elementsOf(element))
      properties.set(attributes.name ?? '', attributes.value ?? '');
    return this.body(fragment, { ...names, properties });
  }
}

/** A pattern for an attribute such as `prefixOverrides="AND |OR "`. */
function anyOf(overrides = ''): string {
  const words = overrides
    .split('|')
    .map((word) => word.trim())
    .filter(Boolean);
  return (
    words.map((word) => (/^\w+$/.test(word) ? `\\b${word}\\b` : word.replace(/\W/g, '\\$&'))).join('|') ||
    '(?!)'
  );
}

/** `${…}` is spliced in as text. `#{…}` stays a placeholder, except that a loop's item stands for many values. */
function substitute(text: MappedText, { properties, item }: Names): Template {
  return splice<MappedText | Hole>(
    text,
    /([#$])\{\s*([^{},\s]*)[^{}]*\}/g,
    ([, sign, expression = ''], span) => {
      const property = sign === '$' ? properties.get(expression) : undefined;
      if (property !== undefined) return [MappedText.standIn(property, span)];
      return sign === '$' || expression === item ? [{ kind: 'hole', expression, span }] : undefined;
    },
  );
}
