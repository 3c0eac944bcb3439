import { readFile } from 'node:fs/promises';
import type { SslOptions } from 'mysql2';
import { Fault } from '../fault';
import type { Address, SslMode } from './address';

/** The defaults of the `mysql` client: a CA is there to be checked, and a socket needs no encryption. */
export function sslModeOf({ sslMode, sslCa, socket }: Address): SslMode {
  if (sslMode) return sslMode;
  if (sslCa) return 'VERIFY_CA';
  return socket ? 'DISABLED' : 'PREFERRED';
}

export async function tlsOptions(address: Address): Promise<SslOptions | undefined> {
  const mode = sslModeOf(address);
  if (mode === 'DISABLED') return undefined;
  return {
    ca: await readPem('ssl-ca', address.sslCa),
    cert: await readPem('ssl-cert', address.sslCert),
    key: await readPem('ssl-key', address.sslKey),
    rejectUnauthorized: mode === 'VERIFY_CA' || mode === 'VERIFY_IDENTITY',
    verifyIdentity: mode === 'VERIFY_IDENTITY',
  };
}

async function readPem(option: string, path: string | undefined): Promise<string | undefined> {
  if (path === undefined) return undefined;
  try {
    return await readFile(path, 'utf8');
  } catch {
    throw new Fault('tls', `The file ${path}, given as ${option}, cannot be read.`);
  }
}
