import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { TEXT } from '../common-types';
import { bytes, count, define, type FunctionTable } from './signature';

type Hash = (data: Uint8Array) => Uint8Array;

const SHA2_BY_BITS: Readonly<Record<number, Hash>> = {
  0: sha256,
  224: sha224,
  256: sha256,
  384: sha384,
  512: sha512,
};

const digest = (hash: Hash, data: string): string =>
  bytesToHex(hash(Uint8Array.from(data, (byte) => byte.charCodeAt(0))));

export const DIGEST_FUNCTIONS: FunctionTable = {
  md5: define([bytes], { ...TEXT, length: 32 }, (data) => digest(md5, data)),
  'sha sha1': define([bytes], { ...TEXT, length: 40 }, (data) => digest(sha1, data)),
  sha2: define([bytes, count], { ...TEXT, length: 128 }, (data, bits) => {
    const hash = SHA2_BY_BITS[bits];
    return hash && digest(hash, data);
  }),
};
