import type { Location, Report } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Setting } from '../syntax/tree.js';

const STYLES = ['greyscale', 'sepia', 'scratches', 'border'] as const;
const EDGES = ['torn-edge', 'burned-edge'] as const;
const UNITS = ['em', 'pt', 'mm', 'cm', 'in', '%'] as const;

/** A chapter's front matter, checked. */
export interface Settings {
  readonly title: string | null;
  readonly author: string | null;
  readonly start: Setting | null;
  readonly prefix: string;
  /** Where the prefix is set, if it is. */
  readonly prefixAt: Location | null;
  readonly nameStyle: 'upper_words' | 'title';
  readonly rawTypst: boolean;
  readonly lang: Setting | null;
  readonly lookVerb: Setting | null;
  /** Each with the folder that its path starts from. */
  readonly fonts: readonly (Setting & { folder: string })[];
  readonly picture: {
    readonly file: Setting;
    readonly size: { amount: number; unit: (typeof UNITS)[number] } | null;
    readonly styles: (typeof STYLES)[number][];
    readonly edge: (typeof EDGES)[number] | null;
  } | null;
}

type Given = ReadonlyMap<string, Setting>;

function oneOf<T extends string>(
  key: string,
  word: Setting | undefined,
  allowed: readonly T[],
  report: Report,
): T | null {
  const found = allowed.find((value) => value === word?.value.toLowerCase());
  if (word && !found) {
    report(
      'bad-front-matter',
      word.at,
      `${key} cannot be “${word.value}”.`,
      didYouMean(word.value, allowed, `Use one of: ${allowed.join(', ')}.`),
    );
  }
  return found ?? null;
}

function matching(
  setting: Setting | undefined,
  pattern: RegExp,
  what: string,
  hint: string,
  report: Report,
): Setting | null {
  if (!setting || pattern.test(setting.value)) return setting ?? null;
  report('bad-front-matter', setting.at, `“${setting.value}” is not ${what}.`, hint);
  return null;
}

function readPicture(given: Given, report: Report): Settings['picture'] {
  const length = new RegExp(`^(?=[\\d.]*[1-9])(\\d{1,4}(?:\\.\\d+)?|\\.\\d+) ?(${UNITS.join('|')})$`);
  const height = matching(
    given.get('image_height'),
    length,
    'a length',
    'Write a number and a unit, such as 12em or 40mm.',
    report,
  );
  const [, amount, unit] = length.exec(height?.value ?? '') ?? [];
  const style = given.get('image_style');
  const words =
    style?.value
      .replace(/grayscale/gi, 'greyscale')
      .split(/[\s,]+/)
      .filter(Boolean) ?? [];
  const chosen = words.map((value) =>
    oneOf('image_style', { value, at: style!.at }, [...STYLES, ...EDGES, 'none'], report),
  );
  const edge = oneOf('image_edge', given.get('image_edge'), [...EDGES, 'none'], report);
  const file = given.get('image');
  if (!file) return null;
  return {
    file,
    size: amount ? { amount: Number(amount), unit: unit as (typeof UNITS)[number] } : null,
    styles: STYLES.filter((known) => chosen.includes(known)),
    edge: EDGES.find((known) => (edge ? known === edge : chosen.includes(known))) ?? null,
  };
}

/** A chapter takes its author, language and fonts from the game, unless it sets its own. */
export function readSettings(given: Given, folder: string, game: Settings | null, report: Report): Settings {
  const prefix = matching(
    given.get('ledger_prefix'),
    /^[\p{L}\p{N}_.-]{1,12}$/u,
    'a ledger prefix',
    'Use a letter or two, such as B.',
    report,
  );
  const lang = matching(
    given.get('lang'),
    /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i,
    'a language code',
    'Use a code such as en, de or pt-BR.',
    report,
  );
  const font = given.get('font');
  const fonts = font?.value
    .split(',')
    .map((path) => ({ value: path.trim().replace(/^["']|["']$/g, ''), at: font.at, folder }));
  const tag = (value: string): string =>
    value.replaceAll('_', '-').replace(/^[a-z]+/i, (main) => main.toLowerCase());
  return {
    title: given.get('title')?.value ?? null,
    author: given.get('author')?.value ?? game?.author ?? null,
    start: given.get('start') ?? null,
    prefix: prefix?.value ?? 'A',
    prefixAt: prefix?.at ?? null,
    nameStyle:
      oneOf('name_style', given.get('name_style'), ['upper_words', 'title'], report) ?? 'upper_words',
    rawTypst: oneOf('markup', given.get('markup'), ['typst', 'markdown'], report) === 'typst',
    lang: lang ? { ...lang, value: tag(lang.value) } : (game?.lang ?? null),
    lookVerb: given.get('look_verb') ?? null,
    fonts: fonts?.filter(({ value }) => value) ?? game?.fonts ?? [],
    picture: readPicture(given, report),
  };
}

/** How a name without a label is printed. */
export function printedName(base: string, style: Settings['nameStyle']): string {
  const words = base.split('_');
  const titled = (word: string): string =>
    word.replace(/(?<=^.).+/u, (rest) => `A${rest}`.toLowerCase().slice(1));
  return (style === 'title' ? words.map(titled) : words).join(' ');
}
