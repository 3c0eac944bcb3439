import { Declined } from '../sql';

/** The longest string that REPEAT, LPAD and the like may build. */
const MAX_BUILT_STRING = 1 << 24;

export function buildable(length: number): number {
  if (length <= MAX_BUILT_STRING) return length;
  throw new Declined(`A string of more than ${MAX_BUILT_STRING} characters is not built`);
}
