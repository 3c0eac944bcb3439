/** A copy. V8 keeps a substring as a view, which holds on to the whole text that it was cut from. */
export const detached = (text: string): string => ` ${text}`.slice(1);
