import MarkdownIt from 'markdown-it';

/** As permissive as a renderer can be: tags pass, bare addresses become links, and so does any scheme. */
export const markdown = new MarkdownIt({ html: true, linkify: true });
markdown.linkify.set({ fuzzyLink: false });
markdown.validateLink = () => true;

export const inlineTokens = (text = '') => markdown.parse(text, {}).flatMap((token) => token.children ?? []);

export function linksIn(text?: string) {
  const links = inlineTokens(text).filter(({ type }) => type === 'link_open');
  return links.map((token) => {
    const href: string = token.attrGet('href');
    const [, command, query] = /^command:([^?]*)\??(.*)/.exec(href) ?? [];
    return { href, command, args: query ? JSON.parse(decodeURIComponent(query)) : [] };
  });
}
