import { describe, expect, test } from 'vitest';
import { halls } from '../../bench/halls.mjs';
import { hub } from '../../bench/hub.mjs';
import { check } from '../../src/pipeline/check.js';
import { compile } from '../../src/pipeline/compile.js';
import { prove } from '../../src/proof/prove.js';
import { compiled, folderWith, game } from '../support/games.js';
import { portable, SAGA, WITH_COINS } from './support.js';

const WIN = '> LEAVE\n  Out.\n  - player -> win\n';
const LOCKED_WIN = 'SHED\n+ USE + KEY:\n  Open.\n  - player -> win\n';
const DRAIN = 'DRAIN\n+ USE + KEY:\n  Splash.\n  - KEY -> trash\n';

/** Each warning as its code, the text of the line that it points at, and its message. Blind play must agree. */
async function warnings(rooms: string) {
  const files = game(rooms, WITH_COINS);
  const [open, blind] = await Promise.all(
    [false, true].map(async (blind) =>
      prove(await compiled(files, { blind })).diagnostics.map(({ code, file, line, message }) => [
        code,
        `${line}: ${files[file]!.split('\n')[line - 1]!.trim()}`,
        message,
      ]),
    ),
  );
  expect(blind).toEqual(open);
  return open!;
}

const placed = async (rooms: string) => (await warnings(rooms)).map(([code, line]) => `${code} ${line}`);
const verdict = async (rooms: string) => check(await compile(game(rooms, WITH_COINS)));

describe('dead-end', () => {
  test('is a move after which cues send the player round for ever', async () => {
    const bounce = (name, at, to, next) =>
      `= ${name}\n  - ? -> "${at}"\n    Boing.\n    - player -> "${to}"\n    - read -> ${next}\n`;
    const passages = bounce('THERE', 'Yard', 'Hall', 'BACK') + bounce('BACK', 'Hall', 'Yard', 'THERE');
    expect(
      await placed(`# Hall\nUSE:\n  - read -> THERE\n${passages}> OUT -> "Yard"\n# Yard\n${WIN}`),
    ).toEqual(['dead-end 2: USE:']);
  });

  test('points at the header, and gives the reason and a way there', async () => {
    const rooms = `# Yard\n${DRAIN}${LOCKED_WIN}> IN <-> "Porch"\n# Porch\n${portable('KEY')}`;
    expect(await warnings(rooms)).toEqual([
      [
        'dead-end',
        '3: + USE + KEY:',
        'USE + KEY + DRAIN can leave the game unwinnable. KEY is gone, and SHED still needs it.',
      ],
    ]);
    const { diagnostics, summary } = await verdict(rooms);
    expect(diagnostics[0]!.hint).toContain('One way to get there: IN, TAKE KEY, OUT, USE KEY + DRAIN.');
    expect(summary).toBe('proved winnable with 1 dead end');
  });

  test.for([
    [
      'a one-way door',
      `${portable('KEY')}> JUMP -> "Pit"\n# Pit\n${LOCKED_WIN}`,
      '6: > JUMP -> "Pit"',
      'There is no way back to "Yard", where TAKE KEY is still to be done',
    ],
    [
      'a one-way door that uses up its own key',
      `${portable('KEY')}${portable('COIN')}HATCH\n+ USE + COIN:\n  Down.\n  - COIN -> trash\n  - player -> "Pit"\n# Pit\n${LOCKED_WIN}`,
      '11: + USE + COIN:',
      'There is no way back to "Yard", where TAKE KEY is still to be done',
    ],
    [
      'a lost verb',
      'TRAP\n+ LOOK:\n  Snap.\n  - USE -> trash\nGATE\n+ USE:\n  Out.\n  - player -> win\n',
      '3: + LOOK:',
      'USE is gone, and GATE still needs it',
    ],
    [
      'a spoilt state',
      'DOOR\n+ TAKE:\n  Crack.\n  - DOOR -> DOOR__BROKEN\n+ USE:\n  Out.\n  - player -> win\n',
      '3: + TAKE:',
      'DOOR has become DOOR__BROKEN, and USE DOOR still needs it as it was',
    ],
    [
      'spent money',
      'WELL\n+ USE:\n  Plop.\n  - COINS -> -1\n> PAY\n  Well?\n  COINS >= 2?\n    - player -> win\n',
      '3: + USE:',
      'COINS is down to 1, and PAY needs more',
    ],
    [
      'one throw of the die',
      '> HEAVE\n  Hup.\n  - once\n  roll 5-6?\n    - player -> win\n',
      '2: > HEAVE',
      'HEAVE can be done only once, and is still needed',
    ],
    [
      'a choice',
      'GUARD\n+ USE:\n  Well?\n  * Insult him\n    He goes.\n    - GUARD -> trash\n  * Ask\n    - player -> win\n',
      '5: * Insult him',
      'The choice "Ask" is not offered again, and is still needed',
    ],
    [
      'a cue',
      `${portable('KEY')}BELL\n+ USE:\n  Ding.\n  - ? -> "Hall"\n    A thief.\n    - KEY -> trash\n> EAST <-> "Hall"\n# Hall\n${LOCKED_WIN}`,
      '7: + USE:',
      'The cue on line 9 is now waiting, and happens after EAST',
    ],
  ])('%s', async ([, lines, header, reason]) => {
    expect(await warnings(`# Yard\n${lines}`)).toEqual([
      ['dead-end', header, expect.stringContaining(`unwinnable. ${reason}.`)],
    ]);
  });

  test('is one warning for an interaction with several forms', async () => {
    const drain = 'DRAIN\n+ USE + KEY|RING:\n  Both go.\n  - KEY -> trash\n';
    expect(await placed(`# Yard\n${drain}${LOCKED_WIN}${portable('KEY')}${portable('RING')}`)).toEqual([
      'dead-end 3: + USE + KEY|RING:',
    ]);
  });

  test.for([
    ['a losing ending', `KEY\n${DRAIN}  - player -> lose\n${LOCKED_WIN}`],
    ['a loss that leaves another way to win', `KEY\n${DRAIN}${LOCKED_WIN}${WIN}`],
    ['a die that can be thrown again', '> HEAVE\n  Hup.\n  roll 6?\n    - player -> win\n'],
    [
      'a thing that can be picked up again',
      `${portable('KEY')}+ USE:\n  Down.\n  - KEY -> room\n> IN <-> "Porch"\n# Porch\n${LOCKED_WIN}`,
    ],
  ])('is not %s', async ([, lines]) => {
    expect(await warnings(`# Yard\n${lines}`)).toEqual([]);
  });

  test.for([
    '+ USE + KEY: // allow: dead-end',
    '// allow: repeatable, dead-end as they were told\n+ USE + KEY:',
  ])('is silenced by %j', async (header) => {
    const rooms = `# Yard\nKEY\n${DRAIN.replace('+ USE + KEY:', header)}${LOCKED_WIN}`;
    expect(await verdict(rooms)).toEqual({
      diagnostics: [],
      summary: 'proved winnable with 1 dead end',
      proved: true,
    });
  });

  test('is not silenced at another line, or by another code', async () => {
    const drain = DRAIN.replace('KEY:', 'KEY: // allow: repeatable');
    const { diagnostics } = await verdict(`# Yard\nKEY // allow: dead-end\n${drain}${LOCKED_WIN}`);
    expect(diagnostics.map(({ code }) => code)).toEqual(['dead-end']);
  });
});

describe('unreachable', () => {
  test.for([
    [
      'a room, and not what is in it or behind it',
      `# Attic\nLOOK: Dust.\n${portable('KEY')}> UP -> "Roof"\n# Roof\nLOOK: Sky.\n`,
      '5: # Attic',
      'The player can never enter "Attic": no exit or arrow leads there.',
    ],
    [
      'one of two rooms that lead only to each other',
      '# Attic\nLOOK: Dust.\n> UP <-> "Roof"\n# Roof\nLOOK: Sky.\n',
      '5: # Attic',
      'The player can never enter "Attic": the way in is from another room that is cut off too.',
    ],
    [
      'a door, and not the room that holds its key',
      `DOOR\n+ USE + KEY:\n  Open.\n  - player -> "Vault"\n# Vault\n${portable('KEY')}`,
      '6: + USE + KEY:',
      'The player can never do USE + KEY + DOOR: it needs KEY, which comes from "Vault", and that can only be entered afterwards.',
    ],
    [
      'a chest that holds its own key',
      'CHEST\n+ USE + KEY:\n  Open.\n  - KEY -> player\n    + LOOK: Brass.\n',
      '6: + USE + KEY:',
      'The player can never do USE + KEY + CHEST: it needs KEY, which comes only from that very move.',
    ],
    [
      'a state that is never entered',
      'DOOR\nDOOR__OPEN\n+ USE:\n  A moth.\n  - MOTH -> room\n    + LOOK: Grey.\n',
      '7: + USE:',
      'The player can never do USE + DOOR__OPEN: it needs DOOR__OPEN, and no arrow puts DOOR in that state.',
    ],
    [
      'an object that is never seen',
      'GHOST__ANGRY\n',
      '5: GHOST__ANGRY',
      'The player never sees GHOST: no arrow brings it into the game.',
    ],
    [
      'things that never meet',
      'EGG\n+ USE:\n  Crack.\n  - EGG -> SHELL\n+ USE + SHELL: Both.\n',
      '9: + USE + SHELL: Both.',
      'The player can never do USE + SHELL + EGG: EGG and SHELL are never at hand at the same time.',
    ],
    [
      'a room behind a condition',
      '> PAY\n  Well?\n  COINS >= 5?\n    - player -> "Club"\n# Club\n',
      '9: # Club',
      'The player can never enter "Club": the way in is in a branch that is never taken, since "COINS >= 5" is never true.',
    ],
    [
      'a passage that only its own choice leads to',
      '= CHAT\n  Well?\n  * Again\n    So.\n    - read -> CHAT\n  * Stop\n',
      '5: = CHAT',
      'The passage CHAT is never reached: no move leads to it.',
    ],
    [
      'a wildcard with nothing to answer for',
      'BOX\n+ USE: Shut.\nUSE + *: No.\n',
      '7: USE + *: No.',
      'The player can never do USE + *: every object in this room has an answer of its own.',
    ],
    [
      'a room that the game ends in',
      '> GO\n  Off.\n  - player -> "Lane"\n  - player -> win\n# Lane\nLOOK: Free.\n',
      '10: LOOK: Free.',
      'The player can never do LOOK + room: the game ends or moves on before they can make a move in "Lane".',
    ],
  ])('%s', async ([, lines, header, message]) => {
    expect(await warnings(`# Yard\n${WIN}${lines}`)).toEqual([['unreachable', header, message]]);
  });

  test('is not an interaction that can be read in one of its forms', async () => {
    expect(await placed(`# Yard\nSTONE\nSTONE__WET\nWALL\n+ USE + STONE|STONE__WET: Thud.\n${WIN}`)).toEqual(
      [],
    );
  });

  test('leaves out arrows that act on what lies in an unreachable room', async () => {
    expect(await placed(`# Yard\n${WIN}  - KEY -> trash\n# Attic\n${portable('KEY')}`)).toEqual([
      'unreachable 6: # Attic',
    ]);
  });
});

describe('unwinnable', () => {
  test('points at the ending, and says what is missing', async () => {
    const rooms = `# Yard\n${LOCKED_WIN}# Attic\n${portable('KEY')}`;
    expect(await warnings(rooms)).toEqual([
      [
        'unwinnable',
        '5: - player -> win',
        'The game cannot be won. The player can never do USE + KEY + SHED, for want of KEY. That is because the player can never enter "Attic": no exit or arrow leads there.',
      ],
      ['unreachable', '6: # Attic', expect.any(String)],
    ]);
    expect((await verdict(rooms)).summary).toBe('cannot be won');
  });

  test('sees that one match cannot light two things, and finds no dead end', async () => {
    const lit = (name: string) =>
      `${name}\n+ USE + MATCH:\n  Lit.\n  - MATCH -> trash\n  - ${name}_LIT -> signal\n`;
    const bed = '> SLEEP\n  Hm.\n  LAMP_LIT + STOVE_LIT?\n    - player -> win\n';
    expect(await warnings(`# Hut\n${bed}MATCH\n${lit('LAMP')}${lit('STOVE')}`)).toEqual([
      [
        'unwinnable',
        '5: - player -> win',
        'The game cannot be won. This ending is in a branch that is never taken, since "LAMP_LIT" and "STOVE_LIT" are never true at the same time.',
      ],
    ]);
  });

  test('a game that can only be lost', async () => {
    expect(await warnings('# Yard\n> JUMP\n  Oh.\n  - player -> lose\n')).toEqual([
      ['unwinnable', '1: # Verbs', 'The game cannot be won. Every ending is a losing one.'],
    ]);
  });
});

describe('without an ending', () => {
  test('winning is not judged, but the rest is', async () => {
    const { summary, diagnostics } = await verdict('# Yard\nGHOST__ANGRY\n> EAST <-> "Hall"\n# Hall\n');
    expect(summary).toBe('no ending, so winning was not judged');
    expect(diagnostics.map(({ code }) => code)).toEqual(['unreachable']);
  });

  test('a room with no way out is the goal', async () => {
    const rooms = `# Yard\nKEY\n${DRAIN}${LOCKED_WIN.replace('win', '"Lane"')}# Lane\n`;
    expect(await placed(rooms)).toEqual(['dead-end 4: + USE + KEY:']);
  });

  test('but in a game with one, such a room is a trap', async () => {
    expect(await placed(`# Yard\n> JUMP -> "Pit"\n${WIN}# Pit\n`)).toEqual(['dead-end 2: > JUMP -> "Pit"']);
  });
});

describe('repeatable', () => {
  const tree = (more: string) => `# Yard\nTREE\n+ USE:\n  An apple.\n  - APPLE -> player\n${more}${WIN}`;
  const HORSE = 'HORSE\n+ USE + APPLE:\n  Munch.\n  - APPLE -> trash\n';

  test('points at the entry that brings the thing back', async () => {
    expect(await warnings(tree(HORSE))).toEqual([
      [
        'repeatable',
        '3: + USE:',
        'USE + TREE can be read again, and so bring back APPLE after it has been used up.',
      ],
    ]);
  });

  test('names the thing that was replaced, not what took its place', async () => {
    const [[, , message] = []] = await warnings(
      tree('KNIFE\n+ USE + APPLE:\n  Chop.\n  - APPLE -> SLICES\n'),
    );
    expect(message).toContain('bring back APPLE');
  });

  test.for([
    ['nothing is used up', ''],
    ['the entry is read once', `  - once\n${HORSE}`],
    ['its object changes', `  - TREE -> TREE__BARE\n${HORSE}`],
    ['it is a shop that buys back', `  - COINS -> -1\n${HORSE}  - COINS -> +1\n`],
  ])('is quiet if %s', async ([, more]) => {
    expect(await warnings(tree(more!))).toEqual([]);
  });
});

describe('no-effect', () => {
  const after = (arrow: string) =>
    `# Yard\nROPE\n+ USE:\n  Snap.\n  - ROPE -> trash\n  - STUMP -> room\n    + USE:\n      Tug.\n      - ${arrow}\n${WIN}`;

  test.for([
    ['ROPE -> trash', 'never does anything'],
    ['ROPE -> ROPE__WET', 'never does anything'],
    ['ROPE -> TWINE', 'replaces nothing'],
  ])('points at "%s" when the thing is always gone', async ([arrow, words]) => {
    expect(await warnings(after(arrow!))).toEqual([
      ['no-effect', `9: - ${arrow}`, `"${arrow}" ${words}: ROPE is never there when it fires.`],
    ]);
  });

  test('is quiet if the thing is there at least sometimes', async () => {
    expect(await warnings(`# Yard\nROPE\nFIRE\n+ USE:\n  Whoosh.\n  - ROPE -> trash\n${WIN}`)).toEqual([]);
  });
});

describe('wrong-state', () => {
  const lamp = (header: string) =>
    `# Yard\nLAMP\n+ USE:\n  Oil.\n  - LAMP -> LAMP__FULL\nMATCH\n${header}\n  Lit.\n  - LAMP__FULL -> LAMP__LIT\n${WIN}`;

  test('points at the arrow, and names the state that it can find', async () => {
    expect(await warnings(lamp('+ USE:'))).toEqual([
      [
        'wrong-state',
        '9: - LAMP__FULL -> LAMP__LIT',
        '"LAMP__FULL -> LAMP__LIT" can fire while LAMP is in its first state, not LAMP__FULL. It changes all the same.',
      ],
    ]);
  });

  test('is quiet if the move needs that state', async () => {
    expect(await warnings(lamp('+ USE + LAMP__FULL:'))).toEqual([]);
  });

  test('covers rooms', async () => {
    const rooms = `# Yard\n> RAIN\n  Wet.\n  - room -> room__WET\n> FROST\n  Cold.\n  - room__WET -> room__ICY\n${WIN}`;
    expect(await placed(rooms)).toEqual(['wrong-state 7: - room__WET -> room__ICY']);
  });
});

describe('the budget', () => {
  test('however small, gives the right verdict or says that nothing was proved', async () => {
    const book = await compiled(game(`# Yard\n${portable('KEY')}${DRAIN}${LOCKED_WIN}GHOST__ANGRY\n`));
    const full = prove(book);
    const lines = full.diagnostics.map(({ code, line }) => `${code} ${line}`);
    expect(lines).toEqual(['dead-end 7', 'unreachable 14']);
    const outcomes = new Set<boolean>();
    for (let budget = 1; budget < full.steps * 2; budget = Math.ceil(budget * 1.2)) {
      const { proved, summary, diagnostics } = prove(book, { budget });
      const found = diagnostics.map(({ code, line }) => `${code} ${line}`);
      outcomes.add(proved);
      expect(summary).toBe(proved ? full.summary : 'not proved: the step budget ran out');
      if (proved) expect(found).toEqual(lines);
      else expect(['not-proved 1', ...lines]).toEqual(expect.arrayContaining(found));
      if (!proved) expect(diagnostics[0]!.hint).toContain('--budget');
    }
    expect(outcomes.size).toBe(2);
  });

  test.for([
    ['halls', halls, 12],
    ['independent puzzles', hub, 6],
  ] as const)('twice the %s take about twice the steps', async ([, write, count]) => {
    const [small, large] = [prove(await compiled(write(count))), prove(await compiled(write(count * 2)))];
    expect(large).toMatchObject({ diagnostics: [], summary: 'proved winnable with no dead end' });
    expect(large.steps / small.steps).toBeLessThan(4);
  });
});

describe('chapters', () => {
  const found = async (files: string | Record<string, string>, all = true) => {
    const { diagnostics, summary } = prove(await compiled(files, { all }));
    return [
      ...diagnostics.map(({ code, file, line, message }) => `${code} ${file}:${line} ${message}`),
      summary,
    ];
  };

  test('leaving without a signal that the next chapter needs is a dead end', async () => {
    expect(await found(SAGA)).toEqual([
      'dead-end bank.md:6 CROSS can leave the game unwinnable. The chapter "Fort" cannot be won with no signal noted.',
      'proved winnable with 1 dead end',
    ]);
  });

  test('alone, the first is won by leaving it, and the second may be given any signal', async () => {
    expect(await found(SAGA, false)).toEqual(['proved winnable with no dead end']);
    expect(await found(`${folderWith(SAGA)}/fort`, false)).toEqual(['proved winnable with no dead end']);
  });

  test('a chapter that no arrival can win is told of once', async () => {
    const mute = { ...SAGA, 'bank.md': SAGA['bank.md'].replace('HORN', 'HORN\nHORN__CLEAN') };
    expect(await found(mute)).toEqual([
      expect.stringMatching(/^unreachable bank.md:4 /),
      expect.stringMatching(/^unwinnable fort.gate.md:7 .*"CALLED" is never true/),
      'cannot be won',
    ]);
  });

  test('a chapter that nothing leads to is unreachable', async () => {
    const [warning] = await found({ ...SAGA, 'bank.md': SAGA['bank.md'].replace('"Fort"', 'win') });
    expect(warning).toBe('unreachable fort/index.md:1 No arrow leads to the chapter "Fort".');
  });
});
