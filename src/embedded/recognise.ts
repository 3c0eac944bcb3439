/** Tells SQL from prose, JPQL and other databases' SQL. `\uFFFC` in these patterns is a hole. */
import { detectDialect } from '../sql';

/** By what a name cannot hold: a class of all letters takes long to compile without regard to case. */
const NAME = /(?:[^ !&-\-/:->@[-^|~]+|<\w+>)/.source;
const SPLICED = /(?:\uFFFC|<\w+>|%[sv]|\{\w*\}|\?)/.source;
const MODIFIERS = /(?:(?:low_priority|high_priority|delayed|quick|ignore) )*/.source;
const AFTER_TABLE =
  '(?: (?:as )?\\w+)?(?: ?(?:$|[,;)(]|\\uFFFC)| (?:where|join|inner|left|right|cross|natural|straight_join|using|use|force|ignore|partition|group|having|order|limit|for|lock|union|into|set)\\b| [%{$])';

/** How each kind of statement opens, once comments are gone and all space is single. */
const OPENINGS = [
  `select\\b(?! from ).*?\\bfrom ?(?:\\(|${NAME}${AFTER_TABLE})`,
  'select (?:get_lock|release_lock|release_all_locks|is_free_lock|is_used_lock|sleep) ?\\(',
  `with (?:recursive )?${NAME}(?: ?\\([^)]*\\))? as ?\\( ?select\\b`,
  `update ${MODIFIERS}${NAME}(?:(?: (?:as )?\\w+)?|${AFTER_TABLE}.*?) set(?: ?$| ?${SPLICED}| ?${NAME} ?=)`,
  `(?:insert|replace) ${MODIFIERS}(?:into )?${NAME} ?(?:\\(|values?\\b ?(?:[(?%:]|row|$|\\uFFFC)|select\\b|with \\w+ as|set (?:${SPLICED}|${NAME} ?=)|partition ?\\()`,
  `(?:insert|replace) ${MODIFIERS}into ${NAME} ${SPLICED}`,
  `delete ${MODIFIERS}(?:${NAME}(?: ?, ?${NAME})* )?from ${NAME}${AFTER_TABLE}`,
  `lock tables? ${NAME}(?: (?:as )?\\w+)? (?:read|write|low_priority)\\b`,
  `call ${NAME} ?\\(`,
  'unlock tables ?;?$',
  'flush tables\\b.*\\bwith read lock',
  `truncate (?:table )?${NAME} ?;?$`,
  `alter table ${NAME} (?:add|drop|modify|change|rename|alter|convert|engine|algorithm|auto_increment)\\b`,
  `create (?:temporary )?table (?:if not exists )?${NAME} ?(?:\\(|like\\b|as\\b|select\\b)`,
  `create (?:unique )?index ${NAME} on ${NAME} ?\\(`,
  `drop table (?:if exists )?${NAME} ?(?:$|[,;])`,
  `rename table ${NAME} to\\b`,
];
const OPENING = new RegExp(`^[( ]*(?:${OPENINGS.join('|')})`, 'i');
const OPENING_LENGTH = 8_000;

const FIRST_WORD =
  /^[( ]*(select|with|update|insert|replace|delete|call|(?:un)?lock|flush|truncate|alter|create|drop|rename)\b/i;
const COMMENT = /('(?:[^'\\]|\\.)*')|\/\*[^]*?(?:\*\/|$)|(?:--(?=\s)|#(?![{\w]*\.|\{)).*/g;
const PUNCTUATION_OF_SQL =
  /[=<>`]|\*|\w_\w|\w\(|\bvalues ?\(|\b(?:in|like) ?[('?]|\bis (?:not )?null\b|\bfor (?:update|share)\b|\b(?:order|group) by\b|\blimit \d/i;
const WORDS_OF_PROSE =
  /(?<![.\w`])(?:the|your|you|please|failed|cannot|these|those) | failed\b(?! ?[=,<>])|[a-z]\. [A-Z]|[a-z][.!?]$|[a-z]: /;

const VERB_AT_START = new RegExp(
  [
    /(?:["'`>]|^|\\[nt]|\*\/)[\s(|]{0,200}/.source,
    /(?:(?:select|update|insert|replace|delete|truncate)(?:[\s"'`\\]|$)|call\s+[\w.`]+\s?\(|(?:lock|unlock|flush|alter|create|drop|rename)\s+(?:\w+\s+)?(?:table|index)|with\s+\w+(?:\s+\w+)?\s*(?:\(|as\b))/
      .source,
  ].join(''),
  'im',
);

/** A cheap test of a file, or of a part of one: without one of these words it holds no statement. */
export const mayHoldSql = (text: string): boolean => VERB_AT_START.test(text);

/**
 * "Delete from favourites" is valid SQL, so the grammar cannot decide. A string counts if it opens like a
 * statement, and is either handed to a database, or written as only SQL is.
 */
export function isSql(text: string, handedToDatabase: boolean): boolean {
  const bare = text
    .slice(0, OPENING_LENGTH)
    .replace(COMMENT, (_, quoted?: string) => (quoted ? "''" : ' '))
    .replace(/\s+/g, ' ')
    .trim();
  const verb = FIRST_WORD.exec(bare)?.[1];
  if (!verb || isForeign(text, bare)) return false;
  const isShouted = verb === verb.toUpperCase();
  // A broken write that is surely run deserves a message.
  if (!OPENING.test(bare)) return handedToDatabase && /^(UPDATE|INSERT|DELETE) \S/.test(bare);
  if (handedToDatabase) return true;
  if (WORDS_OF_PROSE.test(bare) || (/^call$/i.test(verb) && !isShouted)) return false;
  return (
    PUNCTUATION_OF_SQL.test(bare) ||
    (isShouted && /^\W*\w+ (?:.* )?(?:FROM|INTO|SET|TABLES?|INDEX)\b/.test(bare))
  );
}

function isForeign(text: string, bare: string): boolean {
  return /[\s(=,]\$\d+\b/.test(bare) || isObjectQuery(bare) || detectDialect(text) !== undefined;
}

/** JPQL, HQL and DQL select an entity by its alias, construct objects, or name a class with its namespace. */
function isObjectQuery(bare: string): boolean {
  const selected = /^select (?:distinct |count\()?(\w+)\)? from \S+ (?:as )?(\w+)/i.exec(bare);
  return (
    (selected !== null && selected[1] === selected[2]) ||
    /^select new \w|\bjoin fetch\b|\b(?:from|update) \w+\\\w/i.test(bare)
  );
}

/** JPQL names classes where SQL names tables. */
export const namesEntity = (text: string): boolean =>
  /\b(?:from|update|FROM|UPDATE)\s+[A-Z][a-z]\w*\s/.test(text);

/** For a string that is not seen to be run: it has classes, fields and named parameters, and nothing of a table. */
export const looksLikeJpql = (text: string): boolean =>
  namesEntity(text) &&
  /\b[a-z]\w*\.[a-z]/.test(text) &&
  /:\w|\?\d/.test(text) &&
  !/[_`*]|\bfor (update|share)\b|\blimit\b/i.test(text);
