import { describe, expect, test } from 'vitest';
import { halls } from '../../bench/halls.mjs';
import { hub } from '../../bench/hub.mjs';
import { spansText } from '../../src/book/spans.js';
import { withSolution } from '../../src/proof/solution.js';
import { endings, solve } from '../../src/proof/solve.js';
import { runWalkthrough } from '../../src/table/index.js';
import { compiled, game } from '../support/games.js';
import { portable, SAGA, shortcutsIn, WITH_COINS } from './support.js';

const TOWER = game(`# Yard
${portable('FEATHER')}${portable('KEY')}> IN <-> "Hall"
> JUMP
  Oh.
  - player -> lose "Splat"
# Hall
SAFE
+ USE + KEY:
  A dial.
  - DIALLED -> signal
GHOST__KIND
+ USE:
  Peace.
  - player -> win "Peace"
> UP <-> "Loft"
# Loft
471:
  Click.
  DIALLED?
    - player -> win "Rich"
`);

describe('solve', () => {
  test('leaves out keepsakes, and journeys that the rules do not ask for', async () => {
    expect(solve(await compiled(TOWER)).script).toBe('> TAKE KEY\n> IN\n> USE KEY + SAFE\n> 471\n? won\n');
  });

  test('writes the rolls and choices that it needs', async () => {
    const rooms = `# Fair
STALL
+ USE:
  Well?
  * Leave
  * Throw
    Up it goes.
    roll 5?
      - COINS -> +1
> RIDE
  Three, please.
  COINS >= 3?
    - player -> win
`;
    const { script } = solve(await compiled(game(rooms, WITH_COINS)));
    expect(script).toBe('> USE STALL\n> roll 5\n> choose Throw\n> RIDE\n? won\n');
  });

  test.for([
    ['halls', halls(9), false],
    ['blind halls', halls(5), true],
    ['a hub', hub(4), false],
    ['two chapters', SAGA, false],
    ['an example', 'examples/marrow', true],
  ] as const)('wins %s with no needless move', async ([, files, blind]) => {
    const built = await compiled(files, { all: true, blind });
    const { script } = solve(built);
    expect(runWalkthrough(built.book, script).failure).toBeNull();
    expect(shortcutsIn(built.book, script)).toEqual([]);
  });

  test('visits each wing of a hub once', async () => {
    expect(solve(await compiled(hub(5))).moves).toBe(5 * 6 + 1);
  });

  test('in a game without endings, says where it arrives', async () => {
    const { script } = solve(await compiled(game('# Yard\n> GO -> "Lane"\n# Lane\n')));
    expect(script).toBe('> GO\n? in "Lane"\n');
  });

  test('what it prints for the first chapter passes in the whole book too', async () => {
    const { script } = solve(await compiled(SAGA));
    expect(script).toBe('> CROSS\n? won\n');
    expect(runWalkthrough((await compiled(SAGA, { all: true })).book, script).failure).toBeNull();
  });

  test.for([
    ['# Yard\n', 'The game has no ending'],
    ['# Yard\n> JUMP\n  Oh.\n  - player -> lose\n', 'No play can win'],
  ])('refuses %j', async ([rooms, message]) => {
    const built = await compiled(game(rooms!));
    expect(() => solve(built)).toThrow(message);
  });

  test('does not take running out of steps for a fault in the game', async () => {
    const built = await compiled(TOWER);
    expect(() => solve(built, { budget: 10 })).toThrow('too many positions to solve in 10 steps');
  });
});

describe('endings', () => {
  test('are all listed, each with a way to it if there is one', async () => {
    const list = endings(await compiled(TOWER));
    expect(list.map(({ result, title, at, solved }) => [result, title, at.line, solved?.moves])).toEqual([
      ['lose', 'Splat', 13, 1],
      ['win', 'Peace', 22, undefined],
      ['win', 'Rich', 28, 4],
    ]);
  });

  test('can be asked for by title or number', async () => {
    const built = await compiled(TOWER);
    for (const ending of ['splat', 1]) expect(solve(built, { ending }).script).toBe('> JUMP\n? lost\n');
    expect(() => solve(built, { ending: 'Peace' })).toThrow('No play gets to that ending');
    expect(() => solve(built, { ending: 'Fame' })).toThrow('The game has no ending "Fame"');
  });
});

describe('the answer section', () => {
  async function answers(files: Record<string, string>, blind = false) {
    const [chapter] = withSolution(await compiled(files, { blind })).book.chapters;
    const { questions, hints, moves } = chapter!.solution!;
    const trails = questions.map(({ hint }) => {
      const trail = [hints.findIndex(({ id }) => id === hint)];
      for (const place of trail)
        if (hints[place]!.next) trail.push(hints.findIndex(({ id }) => id === hints[place]!.next));
      return trail;
    });
    const told = trails.map((trail, which) =>
      [questions[which]!, ...trail.map((place) => hints[place]!)].map(({ spans }) => spansText(spans)),
    );
    return { chapter: chapter!, hints, moves, trails, told };
  }

  test('hints go from where, through what, to the move, and name only one of two things', async () => {
    expect((await answers(TOWER)).told).toEqual([
      ['How do I get KEY?', 'The place for this is sheet A (Yard).', 'Think about KEY.', 'Add TAKE + KEY.'],
      [
        'What have I missed?',
        'The place for this is sheet C (Hall).',
        'Think about SAFE, and what might go with it.',
        'Add USE + KEY + SAFE.',
      ],
      [
        'How do I finish?',
        'The place for this is sheet B (Loft).',
        'There is a number to be worked out from the clues.',
        'Look up 471.',
      ],
    ]);
  });

  test('no hint stands beside the next, and their order is not the order of play', async () => {
    const { trails } = await answers(halls(4));
    expect(trails.length).toBeGreaterThan(10);
    for (const [where, what, move] of trails)
      expect(Math.min(what! - where!, move! - what!)).toBeGreaterThanOrEqual(trails.length);
    const firsts = trails.map(([where]) => where!);
    expect(firsts).not.toEqual(firsts.toSorted((a, b) => a - b));
  });

  test('each sum is right, and leads to the entry that is named', async () => {
    const { chapter, moves } = await answers(halls(4));
    for (const { sum, entry } of moves.filter(({ sum }) => sum !== null)) {
      const numbers = sum!.split(/ [+=] /).map(Number);
      const total = numbers.pop();
      expect(numbers.reduce((a, b) => a + b)).toBe(total);
      expect(chapter.lookup.find((row) => row.sum === total)?.entry).toBe(entry);
    }
    expect(moves.filter(({ sum }) => sum !== null).length).toBeGreaterThan(10);
  });

  test('a number in a sentence has no frame, which would part it from the full stop', async () => {
    const { hints } = await answers(TOWER);
    expect(hints.flatMap(({ spans }) => spans).find(({ text }) => text === '471')).toEqual({
      text: '471',
      bold: true,
    });
  });

  test('a blind book’s hints name no room', async () => {
    expect((await answers(TOWER, true)).told.join()).not.toMatch(/Hall|Loft/);
  });

  test('each chapter has its own', async () => {
    const { chapters } = withSolution(await compiled(SAGA, { all: true })).book;
    expect(chapters.map(({ solution }) => solution!.moves.map(({ spans }) => spansText(spans)))).toEqual([
      ['Add USE + HORN.', 'Take the action CROSS.'],
      ['Add KNOCK + GATE.'],
    ]);
  });
});
