/** Which of a block's handlers takes an error. */
import { ServerError, type DeclareHandler, type ErrorCondition } from '../../sql';

export const NO_DATA = '02000';

/** The SQLSTATE of the errors that handlers commonly name by it; that of the others is taken to be HY000. */
const STATES: Readonly<Record<string, readonly number[]>> = {
  '21000': [1242],
  '22001': [1406],
  '22003': [1264, 1690],
  '23000': [1048, 1062, 1451, 1452, 1761],
  '40001': [1213],
  '42000': [1064, 1172, 1305],
  '42S02': [1051, 1146],
  '42S22': [1054],
};

/** What SIGNAL raises, and the "no data" of a cursor or of SELECT … INTO. */
export class Signalled extends ServerError {
  constructor(
    readonly state: string,
    code: number,
    readonly isWarning: boolean,
    message = state === NO_DATA
      ? 'No data - zero rows fetched'
      : 'Unhandled user-defined exception condition',
  ) {
    super(code, message);
  }
}

/** An error number is more exact than an SQLSTATE, and that more than a class. */
export function bestHandler(
  handlers: readonly DeclareHandler[],
  error: ServerError,
): DeclareHandler | undefined {
  const state = error instanceof Signalled ? error.state : stateOf(error.code);
  const tests: ((condition: ErrorCondition) => boolean)[] = [
    (condition) => condition.type === 'code' && condition.code === error.code,
    (condition) => condition.type === 'sqlstate' && condition.state === state,
    (condition) => condition.type === classOf(state),
  ];
  return tests.flatMap((fits) => handlers.filter(({ conditions }) => conditions.some(fits)))[0];
}

function stateOf(code: number): string {
  return Object.entries(STATES).find(([, codes]) => codes.includes(code))?.[0] ?? 'HY000';
}

function classOf(state: string): ErrorCondition['type'] {
  if (state.startsWith('01')) return 'sqlwarning';
  return state.startsWith('02') ? 'not-found' : 'sqlexception';
}
