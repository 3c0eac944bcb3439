import type { SslOptions } from 'mysql2';
import type { Connection as Driver } from 'mysql2/promise';
import type { Row } from '../../analysis';
import type { Fault } from '../fault';
import { CONNECT_TIMEOUT_MS, QUERY_TIMEOUT_MS } from '../limits';
import type { Address } from './address';
import { diagnose } from './diagnosis';
import { sslModeOf, tlsOptions } from './tls';

/** In hexadecimal, which reads the same under every `sql_mode`. */
export const quoteText = (text: string): string => `_utf8mb4 X'${Buffer.from(text).toString('hex')}'`;

/** One connection to a server. Values arrive as the server prints them, and every failure is a `Fault`. */
export class Connection {
  private constructor(
    private readonly driver: Driver,
    private readonly address: Address,
  ) {
    // Without a listener, losing an idle connection would end the process. The next query reports the loss.
    driver.on('error', () => {});
  }

  static async open(address: Address, timeoutMs = CONNECT_TIMEOUT_MS): Promise<Connection> {
    try {
      return new Connection(await negotiate(address, timeoutMs), address);
    } catch (error) {
      throw diagnose(error, address);
    }
  }

  /** What `KILL` takes. */
  get id(): number {
    return this.driver.threadId;
  }

  async rows(sql: string, timeoutMs = QUERY_TIMEOUT_MS): Promise<Row[]> {
    try {
      const [result] = await this.driver.query({ sql, timeout: timeoutMs });
      return Array.isArray(result) ? (result as Row[]) : [];
    } catch (error) {
      throw this.failure(error);
    }
  }

  /** Rows by column name, for results whose columns differ between servers. */
  async records(sql: string, timeoutMs = QUERY_TIMEOUT_MS): Promise<Record<string, string | null>[]> {
    try {
      const [result] = await this.driver.query({ sql, timeout: timeoutMs, rowsAsArray: false });
      return result as Record<string, string | null>[];
    } catch (error) {
      throw this.failure(error);
    }
  }

  /** For a statement that may wait for a lock as long as it likes. */
  rowsWheneverDone(sql: string): Promise<Row[]> {
    return this.rows(sql, 0);
  }

  async value(sql: string, timeoutMs?: number): Promise<string | null> {
    const [row] = await this.rows(sql, timeoutMs);
    return row?.[0] ?? null;
  }

  /** Rolls back, and drops every lock, variable and temporary table, as a new connection would. */
  async reset(): Promise<void> {
    try {
      await this.driver.reset();
    } catch (error) {
      throw this.failure(error);
    }
  }

  /** Says goodbye, so that the server counts no aborted client, but waits for no answer. */
  close(): void {
    this.driver.end().catch(() => {});
    setImmediate(() => this.driver.destroy());
  }

  private failure(error: unknown): Fault {
    const fault = diagnose(error, this.address);
    // The overdue answer would hold up every later query.
    if (fault.kind === 'timeout') this.driver.destroy();
    return fault;
  }
}

async function negotiate(address: Address, timeoutMs: number): Promise<Driver> {
  try {
    return await dial(address, await tlsOptions(address), timeoutMs);
  } catch (error) {
    const offersNoTls =
      error instanceof Error && 'code' in error && error.code === 'HANDSHAKE_NO_SSL_SUPPORT';
    if (offersNoTls && sslModeOf(address) === 'PREFERRED') return dial(address, undefined, timeoutMs);
    throw error;
  }
}

async function dial(address: Address, ssl: SslOptions | undefined, timeoutMs: number): Promise<Driver> {
  // Loaded on first use: most runs never connect.
  const { default: mysql } = await import('mysql2/promise');
  return mysql.createConnection({
    host: address.host,
    port: address.port,
    socketPath: address.socket,
    user: address.user,
    password: address.password,
    database: address.database,
    ssl,
    allowPublicKeyRetrieval: address.getServerPublicKey,
    connectTimeout: timeoutMs,
    charset: 'UTF8MB4_GENERAL_CI',
    // No server may ask for a local file.
    flags: ['-LOCAL_FILES'],
    rowsAsArray: true,
    typeCast: (field) => field.string('utf8'),
    disableEval: true,
    trace: false,
  });
}
