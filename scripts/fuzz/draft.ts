/** SQL text that knows which of its parts can be left out, so that a scenario can be shrunk without parsing it. */
export type Draft = string | readonly Draft[] | List;

interface List {
  items: readonly Item[];
  separator: string;
  /** The fewest items that still make sense. */
  least: number;
}

/** Items of one name go together: a column's definition, and its value in every row. */
interface Item {
  draft: Draft;
  name?: string;
}

export const sql = (literals: TemplateStringsArray, ...parts: (Draft | number)[]): Draft =>
  literals.flatMap((literal, position) => {
    const part = parts[position] ?? '';
    return [literal, typeof part === 'number' ? String(part) : part];
  });

export const namedList = (items: readonly Item[], separator = ', ', least = 1): Draft => ({
  items,
  separator,
  least,
});

export const list = (drafts: readonly Draft[], separator = ', ', least = 1): Draft =>
  namedList(
    drafts.map((draft) => ({ draft })),
    separator,
    least,
  );

export const optional = (draft: Draft | false | undefined): Draft => (draft ? list([draft], '', 0) : '');

/** What can be left out in one go: some items, or all the items of a name. */
export type Cut = readonly (Item | string)[];
export type Omitted = ReadonlySet<Item | string>;

const isList = (draft: Draft): draft is List => typeof draft !== 'string' && 'items' in draft;

const kept = ({ items }: List, omitted: Omitted): Item[] =>
  items.filter((item) => !omitted.has(item.name ?? item));

export function render(draft: Draft, omitted: Omitted = new Set()): string {
  if (typeof draft === 'string') return draft;
  if (!isList(draft)) return draft.map((part) => render(part, omitted)).join('');
  return kept(draft, omitted)
    .map((item) => render(item.draft, omitted))
    .join(draft.separator);
}

/** The cuts that are still possible, larger and outer ones first. It sees changes to `omitted` as it goes. */
export function* cuts(draft: Draft, omitted: Omitted): Generator<Cut> {
  if (typeof draft === 'string') return;
  if (!isList(draft)) {
    for (const part of draft) yield* cuts(part, omitted);
    return;
  }
  for (let size = Math.ceil(draft.items.length / 2); size >= 1; size = Math.floor(size / 2)) {
    const items = kept(draft, omitted).reverse();
    for (let start = 0; start < items.length; start += size) {
      const cut = items.slice(start, start + size);
      if (kept(draft, omitted).length - cut.length >= draft.least) yield cut.map((item) => item.name ?? item);
    }
  }
  for (const item of kept(draft, omitted)) yield* cuts(item.draft, omitted);
}
