/** How many tables may be tried at places of a join order. Real joins, pruned as the server prunes, need hundreds. */
export const MAX_JOIN_ORDER_STEPS = 20_000;

/** On assumed statistics the costs only rank the orders roughly, so after this many steps the best so far is taken. */
export const ROUGH_JOIN_ORDER_STEPS = 150;
