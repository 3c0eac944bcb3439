import type { Analysis } from '../analysis';
import { outlineOf } from './outline';
import { pictureOf } from './picture';
import { probe } from './probe';
import type { Album, Question, Reply } from './types';

/** An exported page draws this many statements of a file, and lists the rest. */
const MAX_ALBUM_PICTURES = 500;

/** The panel's one way into an analysis. */
export function answerPanel(analysis: Analysis, question: Question): Reply {
  switch (question.kind) {
    case 'outline':
      return outlineOf(analysis);
    case 'position':
      return analysis.statementAt(question.offset) ?? null;
    case 'picture':
      return pictureOf(analysis, question.position);
    case 'probe': {
      const answer = analysis.answers[question.position];
      return answer ? probe(answer, question.sql) : null;
    }
    case 'album':
      return albumOf(analysis);
  }
}

export function albumOf(analysis: Analysis): Album {
  const outline = outlineOf(analysis);
  const positions = [...outline.statements.entries()].sort(
    ([, a], [, b]) => Number(a.isQuiet) - Number(b.isQuiet),
  );
  const drawn = new Set(positions.slice(0, MAX_ALBUM_PICTURES).map(([position]) => position));
  const pictures = outline.statements.map((_, position) =>
    drawn.has(position) ? pictureOf(analysis, position) : null,
  );
  return { outline, pictures };
}
