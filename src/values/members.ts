import { withoutTrailingSpaces } from './strings/encoding';
import { textOrderOf } from './strings/text-order';
import type { MembersType } from './types';

/** An enum is stored, and ordered, as its member's position from 1; a set as one bit for each member. */
export function ordinalOf(value: string, type: MembersType): bigint {
  if (type.kind === 'enum') return BigInt(type.members.indexOf(value) + 1);
  const held = value.split(',');
  return type.members.reduce(
    (bits, member, n) => (held.includes(member) ? bits | (1n << BigInt(n)) : bits),
    0n,
  );
}

export function largestOrdinal({ kind, members }: MembersType): bigint {
  return kind === 'enum' ? BigInt(members.length) : (1n << BigInt(members.length)) - 1n;
}

export function membersAt(ordinal: bigint, { kind, members }: MembersType): string {
  if (kind === 'enum') return members[Number(ordinal) - 1] ?? '';
  return members.filter((_, n) => (ordinal >> BigInt(n)) & 1n).join(',');
}

/** The member that a text names under the type's collation. */
export function findMember(text: string, { members, collation }: MembersType): string | undefined {
  if (members.includes(text)) return text;
  const [order, wanted] = [textOrderOf(collation), withoutTrailingSpaces(text)];
  return members.find((member) => order.compare(member, wanted) === 0);
}
