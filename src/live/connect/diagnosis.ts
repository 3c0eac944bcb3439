/** Turns what the driver throws into a fault that names the cause. */
import { Fault, type FaultKind } from '../fault';
import { endpointOf, type Address } from './address';

interface DriverError {
  message: string;
  code?: string;
  errno?: number;
  /** Present when the server itself sent the error. */
  sqlState?: string;
}

const LOGIN_ERRORS = new Set([1045, 1130, 1251, 1698, 1820, 1862, 3118, 3955]);
const PRIVILEGE_ERRORS = new Set([1044, 1142, 1143, 1227, 1345, 1370]);
/** Shutdown, a killed connection, and a client that was idle too long. */
const DISCONNECTIONS = new Set([1053, 3169, 4031]);
const UNKNOWN_DATABASE = 1049;
const TOO_MANY_CONNECTIONS = 1040;
const INSECURE_TRANSPORT = 3159;

export function diagnose(thrown: unknown, address: Address): Fault {
  if (thrown instanceof Fault) return thrown;
  const error: DriverError = thrown instanceof Error ? thrown : { message: String(thrown) };
  return error.sqlState === undefined ? networkFault(error, address) : serverFault(error, address);
}

function serverFault({ errno = 0, message }: DriverError, address: Address): Fault {
  const server = endpointOf(address);
  const fault = (kind: FaultKind, text: string): Fault => new Fault(kind, text, errno);
  if (LOGIN_ERRORS.has(errno))
    return fault('login', `${server} refused the login. Check the user and the password: ${message}`);
  if (PRIVILEGE_ERRORS.has(errno))
    return fault('privilege', `The account ${address.user} lacks a privilege: ${message}`);
  if (DISCONNECTIONS.has(errno)) return fault('dropped', `The connection to ${server} was lost: ${message}`);
  if (errno === UNKNOWN_DATABASE) return fault('address', `${server} has no such database: ${message}`);
  if (errno === TOO_MANY_CONNECTIONS) return fault('unreachable', `${server} has too many connections.`);
  if (errno === INSECURE_TRANSPORT)
    return fault('tls', `${server} accepts only TLS. Add ?ssl-mode=REQUIRED to the URL.`);
  return fault('statement', message);
}

function networkFault({ code, message }: DriverError, address: Address): Fault {
  const server = endpointOf(address);
  switch (code) {
    case 'ECONNREFUSED':
      return new Fault('unreachable', `${server} refused the connection. Is MySQL running there?`);
    case 'ENOENT':
      return new Fault('unreachable', `There is no socket at ${server}. Is MySQL running?`);
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new Fault('unreachable', `The host name ${address.host} was not found.`);
    case 'EACCES':
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
      return new Fault('unreachable', `${server} cannot be reached (${code}).`);
    case 'ETIMEDOUT':
    case 'PROTOCOL_SEQUENCE_TIMEOUT':
      return new Fault('timeout', `${server} did not answer in time.`);
    case 'HANDSHAKE_NO_SSL_SUPPORT':
      return new Fault('tls', `${server} does not offer TLS.`);
    case 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED':
      return new Fault(
        'tls',
        `Without TLS, ${server} cannot be sent the password safely. Turn TLS on, or add ?get-server-public-key=true to the URL if you trust the network.`,
      );
    case 'HANDSHAKE_SSL_ERROR':
      return new Fault('tls', `TLS with ${server} failed: ${message}`);
    default:
      return new Fault('dropped', `The connection to ${server} was lost: ${message}`);
  }
}
