import { Declined } from '../../sql';
import { MappedText } from '../mapped-text';
import { expandAnnotation } from '../mybatis';
import { HOLE, render, type Template } from '../template';
import type { Invocation } from './string-calls';
import type { Strings } from './strings';
import { asList, asText, templateOf, type Operand } from './values';

const MYBATIS = /^(Select|Insert|Update|Delete)$/;
const ALWAYS_SQL = /^(Sql(Query|Update|Batch)|(Named)?NativeQuery|SQL(Insert|Update|Delete))$/;
/** Spring Data's and Micronaut's `@Query` is SQL in their JDBC and R2DBC modules, and JPQL in the JPA one. */
const SQL_REPOSITORY = /\bdata\.(jdbc|r2dbc)\./;

/** Records the SQL in an annotation. Any other annotation's text is not a statement. */
export function readAnnotation({ name, args, span }: Invocation, strings: Strings, file: string): void {
  const query = args.find(({ key = 'value' }) => key === 'value' || key === 'query');
  const lines = asList(query)?.items ?? (query ? [query] : []);
  if (MYBATIS.test(name)) {
    strings.used(strings.make(mapperTemplate(lines), span, lines.map(asText)), {
      span,
      destination: 'database',
    });
    return;
  }
  const isNative = args.some(({ key, expression }) => key === 'nativeQuery' && expression === 'true');
  const isSql = ALWAYS_SQL.test(name) || (name === 'Query' && (isNative || SQL_REPOSITORY.test(file)));
  for (const argument of args.flatMap((each) => asList(each)?.items ?? each)) {
    const text = asText(argument);
    if (text) strings.used(text, { span, destination: isSql ? 'database' : 'elsewhere' });
  }
}

/** MyBatis joins the strings of an array with spaces. */
function mapperTemplate(lines: readonly Operand[]): Template {
  return expandMapperText(
    lines.flatMap((line) => [
      ...templateOf(line),
      MappedText.standIn(' ', { start: line.span.end, end: line.span.end }),
    ]),
  );
}

/** Expands the tags and the `${…}` of a string that is meant for MyBatis. */
export function expandMapperText(template: Template): Template {
  const { text, holes } = render(template);
  // A constant from another file is as unknown to us as MyBatis's own `${…}`.
  const spelled = text.replace(
    new RegExp(HOLE, 'g'),
    () => `\${${holes.shift()?.expression.replace(/[^\w.]/g, '')}}`,
  );
  try {
    return expandAnnotation(spelled);
  } catch (error) {
    if (error instanceof Declined) return template;
    throw error;
  }
}
