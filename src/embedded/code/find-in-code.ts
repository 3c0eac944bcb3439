import type { Parser, Tree } from '@vscode/tree-sitter-wasm';
import type { EmbeddedSql, HostComment, HostFile } from '../found';
import { MAX_NESTING, MAX_PARSE_ROUNDS_PER_KILOBYTE } from '../limits';
import { MappedText } from '../mapped-text';
import { pieceOf, refusedPiece } from '../piece';
import { isSql, looksLikeJpql, mayHoldSql } from '../recognise';
import { alternatives, render, type Template } from '../template';
import { expandMapperText } from './annotations';
import { Interpreter } from './interpreter';
import { SYNTAXES, type Grammar } from './languages';
import { present, spanOf } from './shape';
import type { Strings } from './strings';

const HAVE_JPA: readonly Grammar[] = ['java', 'kotlin'];

export function findInCode(text: string, grammar: Grammar, parser: Parser): HostFile {
  const tree = parse(text, parser);
  if (!tree) return refusedFile(text, 'This file is too damaged to be searched for SQL.');
  try {
    const interpreter = new Interpreter(SYNTAXES[grammar], text);
    interpreter.run(tree.rootNode);
    const refused = interpreter.tooDeep
      .filter(({ start, end }) => mayHoldSql(text.slice(start, end)))
      .map((span) => refusedPiece(text, span, `The code here nests more than ${MAX_NESTING} deep.`));
    return { pieces: [...piecesOf(interpreter.strings, grammar), ...refused], comments: commentsOf(tree) };
  } catch (error) {
    // A defect of ours costs this file, and not the run.
    return refusedFile(text, `Lock Lens failed on this file: ${String(error)}`);
  } finally {
    tree.delete();
  }
}

function refusedFile(text: string, reason: string): HostFile {
  const start = text.search(/\S/);
  return { pieces: [refusedPiece(text, { start, end: start + 1 }, reason)], comments: [] };
}

function parse(text: string, parser: Parser): Tree | null {
  let rounds = MAX_PARSE_ROUNDS_PER_KILOBYTE * (1 + text.length / 1024);
  // A parse that was given up would otherwise go on from where it stopped.
  parser.reset();
  return parser.parse(text, null, { progressCallback: () => --rounds < 0 });
}

function piecesOf(strings: Strings, grammar: Grammar): EmbeddedSql[] {
  const pieces: EmbeddedSql[] = [];
  const idlePieces = new Map<string, EmbeddedSql>();
  for (const { text, use, idle } of strings.finished()) {
    for (const template of alternatives(
      isScript(text.template) ? expandMapperText(text.template) : text.template,
    )) {
      const [written, isRun] = [render(template).text.text, use.destination === 'database'];
      if (!isSql(written, isRun) || (!isRun && HAVE_JPA.includes(grammar) && looksLikeJpql(written)))
        continue;
      const piece = {
        ...pieceOf(template, text.span, { bindings: use.bindings, atParameters: grammar === 'c-sharp' }),
        use: use.span,
        transaction: use.transaction,
        rulesOut: use.rulesOut,
        autocommit: use.autocommit ?? false,
      };
      if (idle) idlePieces.set(keyOf(piece), piece);
      else pieces.push(piece);
    }
  }
  // After a branch, a variable may hold what an arm has run already. That is no second run.
  for (const piece of pieces) idlePieces.delete(keyOf(piece));
  // A call ends after its arguments, so this is the order in which nested calls run too.
  return withRepeatsMarked([...pieces, ...idlePieces.values()].sort((a, b) => a.use.end - b.use.end));
}

const keyOf = ({ sql }: EmbeddedSql): string => `${sql.toFile({ start: 0, end: 0 }).start} ${sql.text}`;

/** What a MyBatis provider returns may have the tags of a mapper. */
const isScript = ([first]: Template): boolean =>
  first instanceof MappedText && first.text.trimStart().startsWith('<script>');

/** A further use of the same SQL matters only for the transaction that it is part of. */
function withRepeatsMarked(pieces: readonly EmbeddedSql[]): EmbeddedSql[] {
  const shown = new Map<string, EmbeddedSql>();
  for (const piece of pieces) {
    const first = shown.get(keyOf(piece));
    if (!first || (!first.transaction && piece.transaction)) shown.set(keyOf(piece), piece);
  }
  return pieces
    .map((piece) => ({ ...piece, repeated: shown.get(keyOf(piece)) !== piece }))
    .filter(({ repeated, transaction }) => !repeated || transaction);
}

function commentsOf({ rootNode }: Tree): HostComment[] {
  const nodes = rootNode.descendantsOfType(['comment', 'line_comment', 'block_comment']);
  return nodes.flatMap((node) => present(node)).map((node) => ({ text: node.text, span: spanOf(node) }));
}
