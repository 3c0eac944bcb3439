import { Fault } from '../fault';

const SSL_MODES = ['DISABLED', 'PREFERRED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'] as const;
export type SslMode = (typeof SSL_MODES)[number];

/** Where a server is and how to log in. The options carry the names that the `mysql` client gives them. */
export interface Address {
  host: string;
  port: number;
  socket?: string;
  user: string;
  password?: string;
  database?: string;
  sslMode?: SslMode;
  /** Paths of PEM files. */
  sslCa?: string;
  sslCert?: string;
  sslKey?: string;
  /** Without TLS, trust the key that the server sends for encrypting the password. */
  getServerPublicKey?: boolean;
}

const DEFAULT_PORT = 3306;
const OPTIONS = {
  socket: 'socket',
  'ssl-mode': 'sslMode',
  'ssl-ca': 'sslCa',
  'ssl-cert': 'sslCert',
  'ssl-key': 'sslKey',
  'get-server-public-key': 'getServerPublicKey',
} as const;

// No part of a malformed URL is quoted: a stray `/`, `?` or `#` can move the password into any of them.
const malformed = (problem: string): Fault =>
  new Fault(
    'address',
    `The server's URL ${problem}. Write mysql://user:password@host:port/database, ` +
      'and percent-encode any of @ / ? # % in the password.',
  );

/** Reads `mysql://user:password@host:port/database?option=value`. */
export function parseAddress(text: string): Address {
  if (!/^\s*mysql:\/\//i.test(text)) throw malformed('does not start with mysql://');
  if (!URL.canParse(text)) throw malformed('has no valid host and port');
  const url = new URL(text);
  if (url.hash || (url.pathname + url.search).includes('@')) throw malformed('is ambiguous');
  return {
    host: url.hostname.replace(/^\[(.*)\]$/, '$1') || 'localhost',
    port: url.port ? Number(url.port) : DEFAULT_PORT,
    user: decode(url.username) || 'root',
    password: decode(url.password) || undefined,
    database: decode(url.pathname.slice(1)) || undefined,
    ...readOptions(url.searchParams),
  };
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw malformed('has a % that starts no escape');
  }
}

function readOptions(parameters: URLSearchParams): Partial<Address> {
  const options: Partial<Address> = {};
  for (const [name, value] of parameters) {
    const field = Object.entries(OPTIONS).find(([known]) => known === name)?.[1];
    if (!field) throw malformed(`has an option other than ${Object.keys(OPTIONS).join(', ')}`);
    if (field === 'sslMode') options.sslMode = readSslMode(value);
    else if (field === 'getServerPublicKey') options[field] = /^(|true|1|on)$/i.test(value);
    else options[field] = value;
  }
  return options;
}

function readSslMode(text: string): SslMode {
  const mode = SSL_MODES.find((known) => known === text.toUpperCase());
  if (!mode) throw new Fault('address', `ssl-mode must be one of ${SSL_MODES.join(', ')}.`);
  return mode;
}

/** The socket, or host and port. */
export const endpointOf = ({ socket, host, port }: Address): string => socket ?? hostAndPort(host, port);

const hostAndPort = (host: string, port: number): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;

/** The URL without its password: safe to show and to store. */
export function publicUrl(address: Address): string {
  const options = Object.entries(OPTIONS).flatMap(([name, field]) => {
    const value = address[field];
    return value === undefined ? [] : [`${name}=${encodeURIComponent(value).replaceAll('%2F', '/')}`];
  });
  return [
    `mysql://${encodeURIComponent(address.user)}@${hostAndPort(address.host, address.port)}`,
    address.database ? `/${encodeURIComponent(address.database)}` : '',
    options.length > 0 ? `?${options.join('&')}` : '',
  ].join('');
}

/** For a terminal, where a password in the URL would show in the shell's history and the list of processes. */
export const withPasswordFrom = (environment: NodeJS.ProcessEnv, address: Address): Address => ({
  ...address,
  password: address.password ?? environment['LOCKLENS_PASSWORD'] ?? environment['MYSQL_PWD'],
});
