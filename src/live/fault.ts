export type FaultKind =
  | 'address'
  | 'unreachable'
  | 'timeout'
  | 'dropped'
  | 'tls'
  | 'login'
  | 'privilege'
  | 'unsupported'
  /** The server rejected a statement for a reason of its own. */
  | 'statement'
  /** We will not play the scenario, or its set-up fails. */
  | 'scenario'
  /** We will play the scenario only with `allowServerWide`. */
  | 'server-wide';

/** Why work with a server failed. The message is for the user, and never holds a password. */
export class Fault extends Error {
  override readonly name = 'Fault';

  constructor(
    readonly kind: FaultKind,
    message: string,
    /** MySQL's, where the server itself answered. */
    readonly errorCode?: number,
  ) {
    super(message);
  }
}
