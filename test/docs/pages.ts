// Reads the docs, and the games that are shown in them.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { folderWith, game } from '../support/games.js';

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

export const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';

export function nodesIn(page) {
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  return all(fromMarkdown(readFileSync(page, 'utf8')));
}

/** The fenced blocks in a language, each with the heading above it and the flags after the language. */
export function blocksIn(page, language) {
  let heading = '';
  return nodesIn(page).flatMap((node) => {
    if (node.type === 'heading') heading = textOf(node);
    if (node.type !== 'code' || node.lang !== language) return [];
    return {
      page,
      heading,
      line: node.position.start.line,
      flags: node.meta?.split(' ') ?? [],
      text: node.value,
    };
  });
}

function savedAs(encoding, text) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

/** A block's files are marked by `// file: NAME`. What comes before any mark is a room file. */
export function folderFor({ text }) {
  const [rooms, ...rest] = text.replaceAll('␛', '\x1b').split(/^\/\/ file: (\S+)(?: \((.*)\))?(?:\n|$)/m);
  const files = rooms.trim() ? { 'rooms.md': rooms } : {};
  const links = [];
  for (let i = 0; i < rest.length; i += 3) {
    const [name, how, content] = rest.slice(i, i + 3);
    if (how === 'a link to nothing') links.push(name);
    else files[name] = how ? savedAs(how.replace('saved as ', ''), content) : content;
  }
  const hasIndex = Object.keys(files).some((name) => name.startsWith('index.'));
  const folder = folderWith(hasIndex ? files : { 'index.md': game('')['index.md'], ...files });
  for (const name of links) symlinkSync('nothing', join(folder, name));
  return folder;
}
