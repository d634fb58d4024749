import { describe, expect, test } from 'vitest';
import { chapterOf, plays, problems, refusesLastMove, stepsUnder } from './support.js';

const INDEX = '# Verbs\nLOOK\nUSE\nTAKE\n# Counters\nCOINS: 2 of 3\n# Notes\nHERO: Your name';
const counting = (rooms) => ({ 'index.md': INDEX, 'rooms.md': rooms });

describe('branches', () => {
  const DOG = `
    # Hall
    USE:
      - FED -> signal
    TAKE:
      - FREED -> signal
    DOG
    + LOOK:
      A dog.
      FED + FREED?
        It follows.
      not FED?
        It growls.
      otherwise?
        It sleeps.`;

  test('the first that matches is read', () =>
    plays(
      DOG,
      '> LOOK DOG; A dog; growls; > USE; > LOOK DOG; sleeps; ! growls; > TAKE; > LOOK DOG; follows; ! sleeps',
    ));

  test('each has an entry of its own', async () => {
    const texts = (await chapterOf(DOG)).entries.map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(['A dog.', 'It follows.', 'It growls.', 'It sleeps.']));
  });

  test('a signal’s code never changes, since printed chapters must agree', async () => {
    const { entries } = await chapterOf(DOG);
    const signals = entries.flatMap(({ steps }) => steps).filter((step) => step.do === 'signal');
    expect(Object.fromEntries(signals.map(({ key, code }) => [key, code]))).toEqual({
      FED: 'LNF89',
      FREED: 'QSX34',
    });
  });

  test('they nest, and ask about the inventory and the room', () =>
    plays(
      {
        'index.md':
          '# Verbs\nLOOK\nUSE\n# Inventory\nHORN\n+ USE:\n  in "Cave"?\n    has BAT?\n      Squeak.\n    otherwise?\n      Echo.\n      - BAT -> player',
        'a.md': '# Hall\n> DOWN -> "Cave"\n# Cave',
      },
      '> USE HORN; ! Echo; > DOWN; > USE HORN; Echo; > USE HORN; Squeak',
    ));

  test('one die is rolled for the group', () =>
    plays(
      '# Hall\nUSE:\n  roll 1-2?\n    Low.\n  roll 6?\n    Six.\n  otherwise?\n    Middling.',
      '> roll 2; > USE; Low; > roll 6; > USE; Six; > roll 3; > USE; Middling',
    ));

  test('the introduction has them, and its arrows act on the start room', () =>
    plays(
      {
        'index.md':
          'Once.\n- PARCEL -> room\nnot has PARCEL?\n  Empty-handed.\n# Verbs\nLOOK\nTAKE\n# Hall\nTAKE:\n  - PARCEL -> player',
      },
      'Empty-handed; ? sees PARCEL',
    ));
});

describe('counters', () => {
  test('stop at either end', () =>
    plays(
      counting('# Hall\nUSE:\n  - COINS -> +2\nTAKE:\n  - COINS -> -2\n> SPILL\n  - COINS -> 0'),
      '? COINS = 2; > USE; ? COINS = 3; > TAKE; > TAKE; ? COINS = 0; > USE; ? COINS = 2; > SPILL; ? COINS = 0',
    ));

  test.each([
    ['= 2', 'Yes'],
    ['< 2', 'No'],
    ['<= 2', 'Yes'],
    ['> 2', 'No'],
    ['>= 2', 'Yes'],
  ])('2 %s: %s', (comparison, answer) =>
    plays(
      counting(`# Hall\nUSE:\n  COINS ${comparison}?\n    Yes.\n  otherwise?\n    No.`),
      `> USE; ${answer}`,
    ),
  );
});

test('once does its work one time, and then says so', () =>
  plays(
    counting('# Hall\nUSE:\n  A coin.\n  - once: Empty now.\n  - COINS -> -1\nTAKE:\n  Dust.\n  - once'),
    '> USE; A coin; > USE; Empty now; ! A coin; ? COINS = 1; > TAKE; Dust; > TAKE; ! Dust; Nothing more',
  ));

describe('choices', () => {
  const FERRY = counting(`
    # Jetty
    BOAT
    USE:
      - read -> FERRYMAN
    TAKE:
      - COINS -> 0
    = FERRYMAN
      @Ferryman: Well?
      * Fog? Why so much of it
        - once
        It never lifts.
        - read -> FERRYMAN
      * COINS >= 2? Pay the fare
        - BOAT -> trash
        - player -> "Bank"
      * Walk away
    # Bank
    > BACK -> "Jetty"`);

  test('lead on, and one without a body ends the talk', () =>
    plays(
      FERRY,
      '> USE; Well; > choose Fog?; never lifts; > choose Walk; > USE; > choose Pay; ? in "Bank"; > BACK; ? not sees BOAT',
    ));

  test.each([
    ['once it was taken', '> USE; > choose Fog; > choose Fog'],
    ['while its condition fails', '> TAKE; > USE; > choose Pay'],
    ['to skip', '> USE; > LOOK'],
  ])('a choice is not open %s', (_when, walkthrough) => refusesLastMove(FERRY, walkthrough));

  test('a line that starts and ends with a star is prose', () =>
    plays('# Hall\nUSE:\n  * * *\n  Later.', '> USE; * * *; > LOOK'));

  test('a speaker is set apart', async () => {
    const { entries } = await chapterOf(FERRY);
    expect(entries.flatMap(({ prose }) => prose)).toContainEqual({
      type: 'paragraph',
      speaker: 'Ferryman',
      spans: [{ text: 'Well?' }],
    });
  });
});

test('a note is asked for, and its blank names the line', async () => {
  const source = counting('# Hall\nUSE:\n  - HERO -> ask\nTAKE: Well done, {HERO}. {ZZZ}');
  const { entries, notes } = await chapterOf(source);
  expect(notes).toEqual([{ key: 'HERO', name: 'Your name' }]);
  expect(entries.map(({ text }) => text)).toContain('Well done, [Your name]. {ZZZ}');
  await plays(source, '> note HERO Ada; > USE; > TAKE; Well done');
});

describe('fragments and endings', () => {
  const LETTER =
    '# Hall\nUSE:\n  A letter.\n  - player -> lose "Too Late"\n  - HAT -> player\n  ::: fragment\n  Dear Sir.\n  - COAT -> player\n  :::';

  test('an ending comes after the fragment and every other arrow', () =>
    plays(LETTER, '> USE; Dear Sir; ? lost + has HAT + has COAT'));

  test('a fragment is named, and its text is not in the ledger', async () => {
    const chapter = await chapterOf(LETTER);
    expect(chapter.fragments).toMatchObject([{ id: 'Alpha', text: 'Dear Sir.' }]);
    expect(stepsUnder(chapter, 'A letter').join()).toContain('Alpha');
    expect(JSON.stringify(chapter.entries)).not.toContain('Dear Sir');
  });

  test('a branch in a fragment is a fragment', async () => {
    const { fragments } = await chapterOf(
      '# Hall\nUSE:\n  ::: fragment\n  Start.\n  roll 1?\n    One.\n  otherwise?\n    More.\n  :::',
    );
    expect(fragments.map(({ text }) => text).sort()).toEqual(['More.', 'One.', 'Start.']);
  });
});

describe('chapters', () => {
  const SAGA = {
    'index.md': '---\ntitle: Saga\n---\n# Verbs\nLOOK\nUSE\n# Inventory\nHAT',
    'a.md': '# Hall\nUSE:\n  - BRAVE -> signal\n> ON -> "The Sea"\n> OFF -> "sea"',
    'sea/index.md':
      '---\ntitle: The Sea\nledger_prefix: B\n---\nBRAVE?\n  Bold.\notherwise?\n  Meek.\n# Verbs\nLOOK\n# Deck',
  };

  test('are reached by title or folder, and only signals carry over', async () => {
    await plays(SAGA, '> USE; > ON; Bold; ? in "Deck" + not has HAT');
    await plays(SAGA, '> OFF; Meek');
  });

  test('two with one title are told apart', async () => {
    const same = {
      ...SAGA,
      'a.md': SAGA['a.md'].replace('The Sea', 'Saga'),
      'sea/index.md': SAGA['sea/index.md'].replace('The Sea', 'Saga'),
    };
    await plays(same, '> ON; Meek');
    await plays(same, '> OFF; Meek');
  });

  test('a misspelt room or chapter is an error, and not another booklet', async () => {
    expect(
      await problems({ ...SAGA, 'b.md': '# Yard\n> A -> "Hal"\n> B -> "The See"\n> C -> "Book Two"' }),
    ).toEqual(['b.md:2 unknown-room', 'b.md:3 unknown-room', 'b.md:4 other-booklet']);
  });
});
