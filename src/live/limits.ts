/** How long a server may take to accept a connection. */
export const CONNECT_TIMEOUT_MS = 10_000;
/** How long a server may take to answer one of our own queries. */
export const QUERY_TIMEOUT_MS = 30_000;
/** How long a statement of a scenario may run without ending or waiting for a lock. */
export const STEP_TIMEOUT_MS = 120_000;
/** How long a scenario waits for the one that is being played on the same server. */
export const TURN_TIMEOUT_MS = 300_000;
/** Each session of a scenario is a connection, and a server allows 151 by default. */
export const MAX_SESSIONS = 64;
/** How long a server may take to explain one statement. */
export const PLAN_TIMEOUT_MS = 6_000;
/** An editor asks about every state of a statement that is being typed. */
export const MAX_KEPT_PLANS = 20_000;
