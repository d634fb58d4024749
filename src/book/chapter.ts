// Puts one chapter of the book together, from its world and its numbers.
import type { Messages } from '../messages/catalogue.js';
import type { ChapterLock } from '../numbering/lock.js';
import type { Prose } from '../syntax/tree.js';
import type { Move, Room, World } from '../world/world.js';
import { Blindfold, lookEntries } from './blind.js';
import type { Block, Chapter, Entry, Lookup, Picture, Sheet, Span } from './book.js';
import { SPENT, stepsOf, type Draft, type DraftEntry } from './draft.js';
import { Naming } from './naming.js';
import { featuresOf, spaceOf } from './needs.js';
import type { Numbered } from './numbered.js';
import type { Origins } from './origins.js';
import { Phrases } from './phrases.js';
import { inventoryRows, sheetRows, verbRows } from './rows.js';
import { proseText } from './spans.js';
import { Steps } from './steps.js';
import { trace } from './trace.js';
import { findStray } from './verify.js';
import { Words } from './words.js';

export interface ChapterSetting {
  readonly front: Pick<Chapter, 'title' | 'author' | 'lang' | 'messages' | 'fonts' | 'prefix' | 'picture'>;
  readonly blind: boolean;
  readonly seed: string;
  readonly lock: ChapterLock;
  readonly chapters: ReadonlySet<string>;
  /** How many signals the whole game has. */
  readonly signals: number;
  readonly blocksOf: (prose: Prose) => Block[];
  readonly spansOf: (label: Prose) => Span[];
  readonly picturesOf: (room: Room) => Picture[];
}

export interface Assembled {
  readonly chapter: Chapter;
  readonly origins: Omit<Origins, 'blocks' | 'assets'>;
  readonly lock: ChapterLock;
}

const saying = (text: string): Block[] => [{ type: 'paragraph', spans: [{ text }] }];

class Assembler {
  private readonly draft: Draft;
  private readonly naming: Naming;
  private readonly steps: Steps;
  private readonly words: Words;
  private readonly messages: Messages;
  private readonly looks: ReadonlyMap<string, Room>;

  constructor(
    private readonly world: World,
    private readonly numbered: Numbered,
    private readonly setting: ChapterSetting,
  ) {
    const { blind, spansOf, chapters, front, seed, lock } = setting;
    const blindfold = new Blindfold(world, numbered.draft);
    this.messages = front.messages;
    this.looks = lookEntries(world);
    this.draft = blind ? blindfold.blinded() : numbered.draft;
    this.naming = new Naming(world, numbered.draft, [...blindfold.boxes.keys()], numbered.numbers, {
      ...front,
      seed,
      lock,
    });
    this.steps = new Steps(this.naming, spansOf);
    const phrases = new Phrases(world, this.naming, front.messages, blind);
    this.words = new Words(world, phrases, {
      chapters,
      spansOf,
      lang: front.lang,
      hasSignals: setting.signals > 0,
    });
  }

  assemble(): Assembled {
    const { world, draft, naming, steps, setting, numbered } = this;
    const all = stepsOf(draft);
    const boxes = new Set(all.flatMap((step) => (step.do === 'tick' ? [naming.box(step.box)] : [])));
    const spent = all.some((step) => step.do === 'read' && step.entry === SPENT);
    const lookup = numbered.listed.map((move) => this.lookup(move)).sort((a, b) => a.sum - b.sum);
    const uses = featuresOf(world, draft);
    const chapter: Chapter = {
      ...setting.front,
      introduction: setting.blocksOf(world.introduction.prose),
      start: naming.label(world.start),
      opening: steps.of(draft.opening),
      instructions: this.words.opening(draft.opening),
      look: world.look?.key ?? null,
      verbs: verbRows(world).map((row) => steps.row(row)),
      inventory: inventoryRows(world).map((row) => steps.row(row)),
      counters: [...world.counters],
      notes: [...world.notes],
      boxes: [...boxes].sort((a, b) => Number(a) - Number(b)),
      sheets: this.sheets(),
      lookup,
      codes: world.codes.map(({ number, scene }) => ({ number, sheet: naming.label(scene.room!) })),
      avoided: [...world.avoided],
      entries: [...this.entries(false), ...(spent ? [this.spent()] : [])],
      fragments: this.entries(true),
      uses,
      space: {
        ...spaceOf(world, numbered.untrimmed, numbered.foresight, setting.blind),
        signals: uses.includes('signals') ? setting.signals : 0,
      },
      example: this.example(lookup),
    };
    const stray = findStray(chapter, numbered.company);
    if (stray) throw new Error(`The numbering broke its promise: ${stray}.`);
    return { chapter, origins: { ...trace(world, draft, naming), steps: steps.origins }, lock: naming.lock };
  }

  private lookup({ forms, code, scene }: Move): Lookup {
    const addends = [...forms.map((form) => this.naming.number(form)), ...(code === null ? [] : [code])];
    return { sum: addends.reduce((a, b) => a + b), entry: this.naming.id(scene.key), addends };
  }

  private sheets(): Sheet[] {
    const { world, naming, setting } = this;
    const place = (room: Room): number => naming.lock.sheets.get(room.key)!;
    return world.rooms
      .toSorted((a, b) => place(a) - place(b))
      .map((room) => {
        const rows = sheetRows(world, room).map((row) => this.steps.row(row));
        const shown = !setting.blind || room === world.start;
        return {
          label: naming.label(room),
          key: room.name,
          name: shown ? room.title : null,
          number: naming.number(room.forms.get('')!),
          hidden: setting.blind,
          rows: !setting.blind ? rows : shown ? rows.map(({ key, name }) => ({ key, name })) : [],
          pictures: setting.blind ? [] : setting.picturesOf(room),
        };
      });
  }

  private entries(fragments: boolean): Entry[] {
    const { naming } = this;
    return [...this.draft.entries.values()]
      .filter(({ isFragment }) => isFragment === fragments)
      .sort((a, b) => naming.place(a.key) - naming.place(b.key))
      .map((entry) => {
        const prose = this.prose(entry);
        const [steps, instructions] = [this.steps.of(entry.steps), this.words.of(entry.steps)];
        return { id: naming.id(entry.key), text: proseText(prose), prose, steps, instructions };
      });
  }

  private prose({ key, scene, prose, steps }: DraftEntry): Block[] {
    const { setting, messages } = this;
    const room = setting.blind && this.looks.get(key);
    const pictures = room
      ? setting.picturesOf(room).map((picture): Block => ({ type: 'picture', ...picture }))
      : [];
    const own = scene.kind === 'made' ? saying(messages['entry.plain-look']) : setting.blocksOf(prose);
    return [...pictures, ...(own.length || steps.length ? own : saying(messages['entry.nothing']))];
  }

  private spent(): Entry {
    const text = this.messages['entry.spent'];
    return {
      id: this.naming.id(SPENT),
      text,
      prose: saying(text),
      steps: [],
      instructions: [],
      quoted: true,
    };
  }

  /** Looking at the first room gives nothing away. Failing that, a sum that leads nowhere does not either. */
  private example(lookup: readonly Lookup[]): Chapter['example'] {
    const { world, naming } = this;
    const thing = { name: world.start.title, number: naming.number(world.start.forms.get('')!) };
    const held = world.held.length
      ? world.held
      : world.verbs.map((verb) => ({ verb, form: verb.forms.get('')! }));
    const sums = held.map(({ verb, form }) => {
      const number = naming.number(form);
      const sum = number + thing.number;
      const row = lookup.find((each) => each.sum === sum && each.addends.includes(thing.number));
      return { verb: { name: verb.name, number }, thing, sum, entry: row?.entry ?? null };
    });
    const looking = sums[held.findIndex(({ verb }) => verb === world.look)];
    return looking ?? sums.find(({ entry }) => entry === null) ?? sums[0]!;
  }
}

export function assembleChapter(world: World, numbered: Numbered, setting: ChapterSetting): Assembled {
  return new Assembler(world, numbered, setting).assemble();
}
