import { describe, expect, test } from 'vitest';
import { chapterOf, diagnosticsOf, plays, problems, refusesLastMove } from './support.js';

describe('files', () => {
  test('play starts in the first room by file name, unless start is set', async () => {
    const rooms = { 'b.md': '# Yard', 'a.md': '# Hall' };
    await plays(rooms, '? in "Hall"');
    await plays({ ...rooms, 'index.md': '---\nstart: Yard\n---\n# Verbs\nLOOK' }, '? in "Yard"');
  });

  test.each(['README.md', 'LICENSE.md', 'CHANGELOG.md', 'AGENTS.md', 'CLAUDE.md', '.draft.md', 'notes.txt'])(
    '%s is not a room',
    async (name) =>
      expect((await chapterOf({ 'a.md': '# Hall', [name]: '# About\nSome words.' })).sheets).toHaveLength(1),
  );

  test.each([
    ['Tide: A Tale', 'Tide: A Tale'],
    ['"Tide # 2" # a comment', 'Tide # 2'],
    ["'Tide' // a comment", 'Tide'],
    ['No#1 http://x', 'No#1 http://x'],
    ['!!js/function ${1 + 1}', '!!js/function ${1 + 1}'],
  ])('the title %s is read as %s', async (given, title) => {
    expect(await chapterOf({ 'index.md': `---\ntitle: ${given}\n---\n# Verbs\nLOOK\n# Hall` })).toMatchObject(
      { title },
    );
  });

  test('front matter in a room file is ignored', () =>
    plays('---\nstart: Elsewhere\n---\n# Hall', '? in "Hall"'));

  test('name_style and ledger_prefix change only what is printed', async () => {
    const chapter = await chapterOf({
      'index.md': '---\nname_style: title\nledger_prefix: Q\n---\n# Verbs\nLOOK\n# Hall\nFUSE_BOX',
    });
    expect(chapter.sheets[0].rows).toMatchObject([{ key: 'FUSE_BOX', name: 'Fuse Box' }]);
    expect(chapter.entries[0].id).toBe('Q-1');
  });

  test('an item of the inventory is carried from the start, unless the game hands it out', () =>
    plays(
      {
        'index.md': '# Verbs\nLOOK\nTAKE\n# Inventory\nMAP\n  + LOOK: Torn.\nCOIN\n  + LOOK: Gold.\nHAT',
        'a.md': '# Hall\nHAT\nJAR\n+ TAKE:\n  - COIN -> player',
      },
      '? has MAP + not has COIN + not has HAT; > LOOK MAP; Torn; > TAKE JAR; > LOOK COIN; Gold',
    ));
});

describe('interactions', () => {
  const PANTRY = `
    ## Pantry // a comment
    LOOK: Shelves.
    USE + KNIFE: You carve your name.
    KNIFE
    SPOON
    JAR
         + LOOK: // a comment
           Sealed. // not a comment
         + USE + KNIFE|SPOON: Prised.
    ## interactions
    USE + SPOON + KNIFE + JAR: A racket.`;

  test('target the room, an object, or several things in any order', () =>
    plays(
      PANTRY,
      `> LOOK; Shelves; > USE room + KNIFE; carve; > LOOK JAR; Sealed. // not a comment
       > USE KNIFE + JAR; Prised; > USE JAR + SPOON; Prised; > USE JAR + KNIFE + SPOON; racket
       > USE JAR; ? nothing; > USE KNIFE + SPOON; ? nothing`,
    ));

  test('mark a verb with the most things that it takes', async () => {
    const { verbs } = await chapterOf(PANTRY);
    expect(verbs.map(({ key, things }) => [key, things])).toEqual([
      ['LOOK', 1],
      ['USE', 3],
      ['TAKE', 1],
    ]);
  });

  test('a room without LOOK gets a plain one', () => plays('# Hall', '> LOOK; ? not nothing'));

  test('names may be in any script', () =>
    plays(
      { 'index.md': '# Verbs\nLOOK\nВЗЯТЬ', 'a.md': '# Ψ\nÄPFEL_2\n+ ВЗЯТЬ: Да.' },
      '> ВЗЯТЬ ÄPFEL_2; Да',
    ));

  test('one name in two rooms is two objects', () =>
    plays(
      '# Hall\nDOOR\n+ USE:\n  Oak.\n  - DOOR -> trash\n> EAST <-> "Yard"\n# Yard\nDOOR\n+ USE: Iron.',
      '> USE DOOR; Oak; ? not sees DOOR; > EAST; > USE DOOR; Iron',
    ));

  test('the same move written twice shows both, whatever the order of its things', async () => {
    expect(await diagnosticsOf('# Hall\nA\n+ USE + B: One.\nB\n+ USE + A: Two.')).toMatchObject([
      { code: 'duplicate', line: 5, related: { line: 3 } },
    ]);
  });

  test('a room declared twice is reported in the later file', async () => {
    expect(await diagnosticsOf({ 'b.md': '# Hall', 'a.md': '\n\n# Hall' })).toMatchObject([
      { code: 'duplicate', file: 'b.md', line: 1, related: { file: 'a.md', line: 2 } },
    ]);
  });

  test('a thing in another room that cannot be carried is no target', async () => {
    expect(await problems('# Hall\nDOOR\n+ USE + TREE: No.\n# Yard\nTREE')).toEqual([
      'rooms.md:3 unknown-thing',
    ]);
  });

  test('a wildcard answers for each object that has no answer, but not for the room or what is carried', () =>
    plays(
      `
      # Hall
      USE + *: Nothing doing.
      VASE
      + TAKE:
        - VASE -> player
      BELL
      + USE: Ding.
      + TAKE:
        - BELL -> BELL__BENT
        - RUG -> RUG__ROLLED
      RUG`,
      `> USE VASE; Nothing doing; > USE; ? nothing; > TAKE BELL; > USE BELL; Ding; > USE RUG; Nothing doing
       > TAKE VASE; > USE VASE; ? nothing`,
    ));

  test('an alias leads to the same entry', async () => {
    const rooms = '# Hall\nBELL\n+ USE:\n  Ding.\n  + TAKE';
    await plays(rooms, '> TAKE BELL; Ding; > USE BELL; Ding');
    expect((await chapterOf(rooms)).entries.filter(({ text }) => text === 'Ding.')).toHaveLength(1);
  });
});

describe('actions', () => {
  test('one in a body is written when that fires, and can be crossed out', () =>
    plays(
      `
      # Hall
      RUG
      + USE:
        A trapdoor.
        > DESCEND
          Down you go.
          - DESCEND -> trash
          - player -> "Cellar"
      # Cellar
      > UP -> "Hall"`,
      '? not sees DESCEND; > USE RUG; > DESCEND; Down you go; ? in "Cellar"; > UP; ? not sees DESCEND',
    ));

  test('one without prose borrows that of another with the same arrows', () =>
    plays(
      '# Hall\n> OUT\n  Fresh air.\n  - player -> "Yard"\n> WINDOW\n  - player -> "Yard"\n# Yard',
      '> WINDOW; Fresh air',
    ));

  test.each([
    ['NORTH', 'SOUTH'],
    ['SOUTHWEST', 'NORTHEAST'],
    ['UP', 'DOWN'],
    ['OUT', 'IN'],
  ])('a two-way exit %s comes back by %s', (there, back) =>
    plays(`# Hall\n> ${there} <-> "Yard"\n# Yard`, `> ${there}; ? in "Yard"; > ${back}; ? in "Hall"`),
  );
});

describe('verbs', () => {
  const TIED = '# Hall\nROPE\n+ USE__TIED:\n  Free.\n  - USE__TIED -> USE\n+ USE: Coiled.';

  test('are granted and taken', async () => {
    const rooms = '# Hall\nBOOK\n+ USE:\n  - -> FLY\n+ FLY:\n  Whee.\n  - FLY -> trash';
    await plays(rooms, '> USE BOOK; > FLY BOOK; Whee');
    await refusesLastMove(rooms, '> FLY BOOK');
    await refusesLastMove(rooms, '> USE BOOK; > FLY BOOK; > FLY BOOK');
  });

  test('start in a state that is listed', () =>
    plays({ 'index.md': '# Verbs\nLOOK\nUSE__TIED', 'a.md': TIED }, '> USE ROPE; Free; > USE ROPE; Coiled'));

  test('start in a state that is left and never entered', () =>
    plays(TIED, '> USE ROPE; Free; > USE ROPE; Coiled'));

  test('inherit nothing in a state', () =>
    plays(
      '# Hall\nROPE\n+ USE: Coiled.\n+ TAKE:\n  - USE -> USE__TIED',
      '> USE ROPE; > TAKE ROPE; > USE ROPE; ? nothing',
    ));
});
