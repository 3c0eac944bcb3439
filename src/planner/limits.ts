/** How many tables may be tried at places of a join order. Real joins, pruned as the server prunes, need hundreds. */
export const MAX_JOIN_ORDER_STEPS = 200_000;
