// Parses every chapter of a game, since even one that is built alone must know the others' titles and signals.
import { byText, reportInto, type Diagnostic, type Report } from '../diagnostics/diagnostic.js';
import { messagesIn, type Messages } from '../messages/catalogue.js';
import { LANGUAGES } from '../messages/wording.js';
import type { ChapterSource } from '../source/game.js';
import { parseChapter } from '../syntax/chapter.js';
import type { ChapterTree } from '../syntax/tree.js';
import { readSettings, type Settings } from '../world/settings.js';

export interface ParsedChapter {
  /** As stored. Empty for the game's own folder. */
  readonly folder: string;
  /** As printed. No two chapters share one, since it is how the player is told where to go on. */
  readonly title: string;
  /** As the author gave it. */
  readonly givenTitle: string;
  readonly tree: ChapterTree;
  readonly settings: Settings;
  readonly lang: string;
  readonly messages: Messages;
  readonly whole: boolean;
  /** What has been found wrong with it so far. */
  readonly diagnostics: Diagnostic[];
  readonly report: Report;
}

async function wordsFor(
  source: ChapterSource,
  settings: Settings,
  game: ParsedChapter | null,
  report: Report,
): Promise<Pick<ParsedChapter, 'lang' | 'messages'>> {
  const lang = settings.lang?.value ?? 'en';
  const builtIn = LANGUAGES.find((language) => language === lang.split('-')[0]);
  const inherited = game?.lang === lang ? game.messages : null;
  if (!builtIn && !inherited && !source.messages) {
    const message = `The tool has no words of its own in “${lang}”, so rules and steps are printed in English.`;
    const hint = `Run “sumwhere messages > messages.yaml” and translate that file. Built in are ${LANGUAGES.join(', ')}.`;
    report('unknown-language', settings.lang!.at, message, hint);
  }
  const own = source.messages && (await import('./own-words.js')).readOwnWords(source.messages, report);
  return { lang, messages: { ...(inherited ?? messagesIn(builtIn ?? 'en')), ...own } };
}

async function parse(source: ChapterSource, game: ParsedChapter | null): Promise<ParsedChapter> {
  const { folder, index, rooms, whole } = source;
  const diagnostics = [...source.diagnostics];
  const report = reportInto(diagnostics);
  const unread = { path: `${folder && `${folder}/`}index.md`, lines: [] };
  const tree = parseChapter(index ?? unread, rooms, report);
  const settings = readSettings(tree.settings, folder, game?.settings ?? null, report);
  const words = await wordsFor(source, settings, game, report);
  const title = settings.title ?? (folder.normalize() || words.messages.untitled);
  return { folder, title, givenTitle: title, tree, settings, whole, diagnostics, report, ...words };
}

function toldApart(chapter: ParsedChapter, place: number, all: readonly ParsedChapter[]): ParsedChapter {
  const isFirst = all.findIndex(({ title }) => title === chapter.title) === place;
  return isFirst ? chapter : { ...chapter, title: `${chapter.title} (${chapter.folder.normalize()})` };
}

/** The game's own chapter, then the others by their prefixes and then their folders. */
export async function parseChapters([first, ...rest]: readonly ChapterSource[]): Promise<ParsedChapter[]> {
  const game = await parse(first!, null);
  const others = await Promise.all(rest.map((source) => parse(source, game)));
  others.sort(
    (a, b) =>
      a.settings.prefix.length - b.settings.prefix.length || byText(a.settings.prefix, b.settings.prefix),
  );
  return [game, ...others].map(toldApart);
}
