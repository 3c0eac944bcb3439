/** A transaction with branches runs only some of its statements each time. */
import { MAX_PATHS } from '../limits';
import { placeOfUse, rulesOut } from '../script/script';
import type { Line } from './parties';

const excludes = (a: Line, b: Line): boolean => rulesOut(a.answer.unit, placeOfUse(b.answer.unit));
const goTogether = (a: Line, b: Line): boolean => !excludes(a, b) && !excludes(b, a);

/** A share in a deadlock is two statements, so it is enough that any two which can run together do in some path. */
export function pathsThrough(lines: readonly Line[]): (readonly Line[])[] {
  if (!lines.some(({ answer }) => answer.unit.rulesOut?.length)) return [lines];
  const paths: Set<Line>[] = [];
  for (const [position, a] of lines.entries()) {
    for (const b of lines.slice(position)) {
      const isNew = !paths.some((path) => path.has(a) && path.has(b));
      if (isNew && paths.length < MAX_PATHS && goTogether(a, b)) paths.push(filledUp([a, b], lines));
    }
  }
  return paths.map((path) => lines.filter((line) => path.has(line)));
}

function filledUp(path: Line[], lines: readonly Line[]): Set<Line> {
  for (const line of lines) if (path.every((other) => goTogether(line, other))) path.push(line);
  return new Set(path);
}
