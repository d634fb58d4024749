import { describe, expect, test } from 'vitest';
import { play } from '../../src/table/index.js';
import { compiled } from '../support/games.js';
import { chapterOf, files, plays, problems, stepsUnder } from './support.js';

const takeable = (name) => `${name}\n+ TAKE:\n  - ${name} -> player\n`;
const TO_YARD = '> EAST <-> "Yard"\n# Yard\n';

describe('carrying', () => {
  test('a carried thing keeps its interactions, but not the one that picks it up', () =>
    plays(
      `# Hall\n${takeable('KEY')}+ LOOK: Iron.\n${TO_YARD}`,
      '> TAKE KEY; ? has KEY + not sees KEY; > EAST; > LOOK KEY; Iron; > TAKE KEY; ? nothing',
    ));

  test.each(['', '> TAKE KEY; ', '> TAKE OIL; ', '> TAKE KEY; > TAKE OIL; > EAST; '])(
    'two things combine whichever is carried: %s',
    (taking) =>
      plays(
        `# Hall\n${takeable('KEY')}${takeable('OIL')}+ USE + KEY: Slick.\n${TO_YARD}`,
        `${taking}> USE KEY + OIL; Slick`,
      ),
  );

  test('interactions under the arrow replace the old ones, and an empty one removes it', () =>
    plays(
      '# Hall\nKEY\n+ LOOK: On a hook.\n+ USE: It swings.\n+ TAKE:\n  - KEY -> player\n    + LOOK: In hand.\n    + USE:',
      '> LOOK KEY; hook; > TAKE KEY; > LOOK KEY; In hand; > USE KEY; ? nothing',
    ));

  test('a thing in a state is carried as its base', () =>
    plays(
      '# Hall\nCUP\n+ LOOK: Tin.\n+ USE:\n  - CUP -> CUP__FULL\n    + TAKE:\n      - CUP__FULL -> player',
      '> USE CUP; > TAKE CUP; ? has CUP + not sees CUP; > LOOK CUP; Tin',
    ));

  test('a thing is put down where the player is, and can be taken up again', () =>
    plays(
      `# Hall\n${takeable('KEY')}+ USE:\n  - KEY -> room\n${TO_YARD}`,
      `? sees KEY; > TAKE KEY; > EAST; > USE KEY; ? sees KEY + not has KEY; > WEST; ? not sees KEY
       > EAST; > TAKE KEY; ? has KEY + not sees KEY`,
    ));

  test('a reveal does nothing while the thing is carried', () =>
    plays(
      '# Hall\nRUG\n+ LOOK:\n  - KEY -> room\n    + TAKE:\n      - KEY -> player',
      '? not sees KEY; > LOOK RUG; ? sees KEY; > TAKE KEY; > LOOK RUG; ? has KEY + not sees KEY',
    ));

  test('an item that can be put down may not have a namesake', async () => {
    expect(await problems(`# Hall\n${takeable('KEY')}+ USE:\n  - KEY -> room\n${TO_YARD}KEY`)).toEqual([
      'rooms.md:9 name-clash',
    ]);
  });
});

describe('moving things', () => {
  test('to another room', () =>
    plays(
      `# Hall\nCAT\n+ USE:\n  - CAT -> "Yard"\n    + LOOK: Sulking.\n${TO_YARD}`,
      '> EAST; ? not sees CAT; > WEST; > USE CAT; ? not sees CAT; > EAST; > LOOK CAT; Sulking',
    ));

  test.each(['', '> TAKE KEY; '])('to the trash, from wherever it is: %s', (taking) =>
    plays(
      `# Hall\n${takeable('KEY')}${TO_YARD}USE:\n  - KEY -> trash`,
      `${taking}> EAST; > USE; ? not has KEY; > WEST; ? not sees KEY`,
    ),
  );

  test('one thing takes the place of another, on a sheet or in the inventory', async () => {
    const rooms = `# Hall\n${takeable('EGG')}+ USE:\n  - EGG -> CHICK\n    + LOOK: Cheep.`;
    await plays(rooms, '> USE EGG; ? sees CHICK + not sees EGG; > LOOK CHICK; Cheep');
    await plays(
      rooms,
      '> TAKE EGG; > USE EGG; ? has CHICK + not has EGG + not sees CHICK; > LOOK CHICK; Cheep',
    );
  });

  test('after the player has moved, room is the new room', () =>
    plays(
      '# Hall\nUSE:\n  - player -> "Yard"\n  - PUDDLE -> room\n# Yard\n> IN -> "Hall"',
      '> USE; ? sees PUDDLE; > IN; ? not sees PUDDLE',
    ));

  test('arrows nested under an arrow fire too', () =>
    plays('# Hall\nBOX\n+ USE:\n  - BOX -> BOX__OPEN\n    - PEARL -> player', '> USE BOX; ? has PEARL'));

  test('a step on a sheet where the player is not standing names it', async () => {
    const chapter = await chapterOf(
      `# Hall\nVASE\nUSE:\n  Here.\n  - VASE -> trash\n${TO_YARD}USE:\n  There.\n  - VASE -> trash`,
    );
    expect(stepsUnder(chapter, 'Here')).toEqual(['Cross out VASE on this sheet.']);
    expect(stepsUnder(chapter, 'There').join()).toMatch(/VASE .*sheet A/);
  });
});

describe('states', () => {
  test('inherit only the single-target interactions that have no effects', () =>
    plays(
      `
      # Hall
      ROD
      JAR
      + LOOK: Glass.
      + TAKE:
        Stuck.
        - once
      + USE + ROD: Clink.
      + USE:
        - JAR -> JAR__OPEN`,
      '> USE JAR; > LOOK JAR; Glass; > USE JAR; ? nothing; > USE JAR + ROD; ? nothing; > TAKE JAR; ? nothing',
    ));

  test('toggle', () =>
    plays(
      '# Hall\nLAMP\n+ USE:\n  On.\n  - LAMP -> LAMP__LIT\nLAMP__LIT\n+ USE:\n  Off.\n  - LAMP__LIT -> LAMP',
      '> USE LAMP; On; > USE LAMP; Off; > USE LAMP; On',
    ));

  test.each(['GHOST', '+ GHOST', '+ GHOST -> room', '- GHOST -> room'])(
    'an object that appears with a state of the room, written %s, then stays',
    (line) =>
      plays(
        `# Hall\nLOOK: Light.\nUSE:\n  - room -> room__DARK\n    + LOOK: Dark.\n    + TAKE:\n      - room -> room__\n    ${line}`,
        '? not sees GHOST; > USE; ? sees GHOST; > LOOK; Dark; > TAKE; > LOOK; Light; ? sees GHOST',
      ),
  );

  test('a heading declares a state of a room', () =>
    plays(
      '# Hall\nLOOK: Dry.\nUSE:\n  - room -> room__WET\n# Hall__WET\nUSE:\n  - room__WET -> room\nDUCK',
      '? not sees DUCK; > USE; ? sees DUCK; > LOOK; Dry; > USE; > USE; ? sees DUCK',
    ));
});

describe('cues', () => {
  test('happen once, on entering their room', () =>
    plays(
      `# Hall\nUSE:\n  - ? -> "Yard"\n    A crash.\n    - SLATE -> room\n${TO_YARD}`,
      '> EAST; ! crash; > WEST; > USE; ! crash; > EAST; A crash; ? sees SLATE; > WEST; > EAST; ! crash',
    ));

  test.each([
    ['Yard', 'Boo', '! Boo'],
    ['Yard__', 'Boo', '! Boo'],
    ['Yard__WET', '! Boo', 'Boo'],
  ])('one for "%s" waits for that state', (room, whenDry, whenWet) =>
    plays(
      `# Hall\nUSE:\n  - ? -> "${room}"\n    Boo.\n${TO_YARD}USE:\n  - room -> room__WET`,
      `> USE; > EAST; ${whenDry}; > USE; > WEST; > EAST; ${whenWet}`,
    ),
  );

  test('one for the first state does not happen in another', () =>
    plays(
      `# Hall\nUSE:\n  - ? -> "Yard__"\n    Boo.\n${TO_YARD}USE:\n  - room -> room__WET`,
      '> EAST; > USE; > WEST; > USE; > EAST; ! Boo',
    ));
});

describe('codes', () => {
  const SAFE = `# Hall\n${TO_YARD}312:\n  Click.\n  + USE\n  - 111\n  - ^312\n  - GOLD -> room`;

  test('work from anywhere, and act on their own room', () =>
    plays(
      SAFE,
      '> 312; Click; ? not sees GOLD; > EAST; ? sees GOLD; > USE 312; Click; > TAKE 312; ? nothing',
    ));

  test('wrong guesses are kept out of the table', async () => {
    expect((await chapterOf(SAFE)).avoided).toEqual([111, 123, 132, 213, 231, 321]);
    expect((await chapterOf('# Hall\n105: Click.\n  - ^105')).avoided).toEqual([150, 501, 510]);
  });

  test('the same code twice is an error', async () => {
    expect(await problems('# Hall\n312: One.\n# Yard\n312: Two.')).toEqual(['rooms.md:4 duplicate']);
  });
});

describe('blind mode', () => {
  const HOUSE = `# Hall\nLEVER\n+ USE:\n  - VASE -> trash\n  - LAMP -> LAMP__LIT\n${TO_YARD}LOOK: Cobbles.\nVASE\nLAMP\nLAMP__LIT\n+ LOOK: Bright.`;

  test('only the start sheet shows names, and no sheet shows a thing’s number', async () => {
    const { sheets, start } = await chapterOf(HOUSE, { blind: true });
    expect(sheets.find(({ label }) => label !== start)).toMatchObject({ name: null, rows: [] });
    expect(sheets.find(({ label }) => label === start).rows).toEqual([
      { key: 'LEVER', name: 'LEVER' },
      { key: 'EAST', name: 'EAST' },
    ]);
  });

  test('arriving is looking, the first time only', () =>
    plays(HOUSE, '> EAST; Cobbles; > WEST; > EAST; ! Cobbles', [true]));

  test('what changed before the player saw it stays changed', () =>
    plays(HOUSE, '> USE LEVER; > EAST; ? not sees VASE; > LOOK LAMP; Bright; > LOOK; ? not sees VASE'));

  test('no step names a room before it is seen', async () => {
    const chapter = await chapterOf(HOUSE, { blind: true });
    const naming = chapter.entries.filter(({ instructions }) =>
      JSON.stringify(instructions).includes('Yard'),
    );
    expect(naming.map(({ text }) => text)).toEqual(['Cobbles.']);
  });
});

test('using up a carried thing leaves its twin on the sheet', async () => {
  const coin = 'COIN\n+ TAKE:\n  - COIN -> player';
  const source = {
    'index.md': '# Verbs\nLOOK\nUSE\nTAKE\n# Inventory\nCOIN',
    'rooms.md': `# Hall\n${coin}\n> OUT <-> "Yard"\n# Yard\n${coin}\nSLOT\n+ USE + COIN:\n  - COIN -> trash`,
  };
  await plays(
    source,
    '> TAKE COIN; > OUT; > USE SLOT + COIN; ? sees COIN + not has COIN; > USE SLOT + COIN; ? not sees COIN',
  );
});

test.each([1, 2, 3, 4, 5, 6])('cues for one room go off in the order written, with seed %i', async (seed) => {
  const cues = ['One.', 'Two.', 'Three.'].map((text) => `  - ? -> "Yard"\n    ${text}`).join('\n');
  const { book } = await compiled(files(`# Hall\nUSE:\n${cues}\n> OUT <-> "Yard"\n# Yard`), { seed });
  const session = play(book);
  session.move('USE');
  expect(session.move('OUT').shown.flatMap(({ text }) => text || [])).toEqual(['One.', 'Two.', 'Three.']);
});
