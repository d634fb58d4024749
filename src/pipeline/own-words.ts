// messages.yaml: a game's own words for those that the tool prints.
import { isMap, isScalar, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { startOf, type Location, type Report } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { CATALOGUE, type MessageKey, type Messages } from '../messages/catalogue.js';
import { PLACEHOLDER } from '../messages/wording.js';
import type { SourceFile } from '../source/game.js';

const LONGEST_MESSAGE = 2000;
const MOST_LINES = 5000;
const EXAMPLE = 'Write one message to a line, like this: step.tick: "Tick box {box}."';

const placeholders = (message: string): string[] => [...new Set(message.match(PLACEHOLDER))];

/** Messages start with `{` and hold colons, which YAML would misread, and word processors curl quotes. */
function forgiving(lines: readonly string[]): string {
  const indent = (line = ''): number => line.length - line.trimStart().length;
  const mended = lines.map((raw, i) => {
    const line = ' '.repeat(indent(raw)) + raw.trimStart().replace(/^([\w.-]+)\s*:\s+/, '$1: ');
    const [, key, value] = /^( *[\w.-]+): ([^"'|>#].*)$/.exec(line) ?? [];
    if (value === undefined || indent(lines[i + 1]) > indent(line)) return line;
    return `${key}: ${JSON.stringify(/^[“„]([^“”„]*)[”“]$/.exec(value)?.[1] ?? value.replace(/\s#.*/, ''))}`;
  });
  return mended.join('\n');
}

function isFit(key: MessageKey, text: string, at: Location, report: Report): boolean {
  const wanted = placeholders(CATALOGUE[key].en);
  const given = placeholders(text);
  const unknown = given.find((name) => !wanted.includes(name));
  const missing = wanted.find((name) => !given.includes(name));
  const hint = `In English it is “${CATALOGUE[key].en}”. Keep the words in braces as they are.`;
  if (unknown) report('bad-messages', at, `${key} has nothing to put in place of ${unknown}.`, hint);
  else if (missing) report('bad-messages', at, `${key} lacks ${missing}, which the player needs.`, hint);
  else if (!text) report('bad-messages', at, `${key} is empty.`, hint);
  else if (text.length > LONGEST_MESSAGE)
    report('limit', at, `A message may be at most ${LONGEST_MESSAGE} characters long.`, 'Shorten it.');
  else return true;
  return false;
}

export function readOwnWords(file: SourceFile, report: Report): Partial<Messages> {
  if (file.lines.length > MOST_LINES) {
    report('limit', startOf(file.path), `This file may have at most ${MOST_LINES} lines.`, EXAMPLE);
    return {};
  }
  const lineCounter = new LineCounter();
  const locate = (offset = 0): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: file.path, line: Math.max(1, line), column: Math.max(1, col) };
  };
  const { contents, errors } = parseDocument(forgiving(file.lines), { lineCounter, schema: 'failsafe' });
  const [error] = errors;
  if (error || (contents && !isMap(contents))) {
    const twice = error?.code === 'DUPLICATE_KEY';
    const message = twice ? 'This message is given twice.' : 'This line cannot be read as a message.';
    report(
      'bad-messages',
      locate(error?.pos[0] ?? contents?.range[0]),
      message,
      twice ? 'Remove one.' : EXAMPLE,
    );
    return {};
  }
  const words: Partial<Record<MessageKey, string>> = {};
  const read = (map: YAMLMap, above: string): void => {
    for (const { key, value } of map.items) {
      const at = locate(isScalar(key) ? key.range?.[0] : map.range?.[0]);
      const name = above + (isScalar(key) ? String(key.value) : '');
      if (isMap(value) && !value.flow) read(value, `${name}.`);
      else if (!isScalar(value)) report('bad-messages', at, `${name} is not given a text.`, EXAMPLE);
      else if (!Object.hasOwn(CATALOGUE, name)) {
        const hint = didYouMean(name, Object.keys(CATALOGUE), '“sumwhere messages” lists them all.');
        report('unknown-message', at, `There is no message called ${name}, so this is ignored.`, hint);
      } else {
        const text = String(value.value)
          .replace(/\p{Cc}+/gu, ' ')
          .trim();
        if (isFit(name as MessageKey, text, at, report)) words[name as MessageKey] = text;
      }
    }
  };
  if (contents) read(contents, '');
  return words;
}
