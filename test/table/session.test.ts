import { describe, expect, test } from 'vitest';
import { NotAllowed, play, runWalkthrough, transcript } from '../../src/table/index.js';
import { compiled } from '../support/games.js';
import { FAIR } from './support.js';

const { book } = await compiled(FAIR);
const said = (session) => session.turn.shown.map(({ text }) => text).join(' ');

function after(...moves) {
  const session = play(book);
  for (const move of moves)
    if (typeof move === 'number') session.roll(move);
    else session.move(move);
  return session;
}

describe('a move', () => {
  test('by names, by numbers and by its sum reads the same entry', () => {
    const [{ verbs, sheets }] = book.chapters;
    const terms = [
      verbs.find(({ key }) => key === 'TAKE').number,
      sheets[0].rows.find(({ key }) => key === 'BALL').number,
    ];
    for (const move of ['TAKE BALL', terms.join(' + '), String(terms[0] + terms[1])]) {
      expect(said(after(move))).toBe('Heavy.');
      expect(after(move).turn.sum.total).toBe(terms[0] + terms[1]);
    }
  });

  test('that was not written does nothing', () => {
    const session = after('TAKE BOOK');
    expect(session.turn).toMatchObject({ listed: false, shown: [] });
    expect(session.sheets()).toEqual(after().sheets());
  });

  test.each([
    ['on a thing in another room', [], 'USE COCONUT'],
    ['on a thing that was left behind', ['GO_IN'], 'USE BALL + COCONUT'],
    ['on one thing twice', ['TAKE BALL'], 'USE BALL + BALL'],
    ['with more things than its verb takes', [], 'LOOK BALL + BOOK'],
    ['while a choice is open', ['GO_IN', 'ASK'], 'LOOK'],
    ['that is a closed choice', ['GO_IN', 'ASK'], 'choose Buy'],
    ['while a die is awaited', ['TAKE BALL', 'GO_IN', 'USE BALL + COCONUT'], 'LOOK'],
    ['after the end', ['GO_IN', 'ASK', 'choose Complain'], 'LOOK'],
  ])('%s is not allowed', (_what, before, move) => {
    const session = after(...before);
    expect(() => session.move(move)).toThrow(NotAllowed);
    expect(session.turns).toHaveLength(before.length + 1);
  });
});

test('undo takes back an ending, and a roll with its move', () => {
  const session = after('TAKE BALL', 'GO_IN', 'USE BALL + COCONUT', 6, 'ASK', 'choose Buy');
  expect(session.ending).toMatchObject({ result: 'win', title: 'Goldfish' });
  for (let i = 0; i < 3; i++) session.undo();
  expect(session.ending).toBeNull();
  expect(session.sheets()).toEqual(after('TAKE BALL', 'GO_IN').sheets());
});

describe('a walkthrough', () => {
  const THROW = '> TAKE BALL\n> GO_IN\n> USE BALL + COCONUT\n';

  test.each([
    ['Music.\n> LOOK\nBunting.\n! Music.'],
    [`${THROW}Wide.\n? COINS = 2 + has BALL + in "Green" + not sees BOOK`],
    [`> roll 5\n${THROW}Down it comes.\n? COINS = 3\n> ASK\n> choose Buy\n? won`],
    ['> TAKE BOOK\n? nothing'],
  ])('passes: %j', (script) => {
    expect(runWalkthrough(book, script).failure).toBeNull();
  });

  test.each([
    ['> LOOK\nMusic.', 2],
    ['> LOOK\n\n! Bunting', 3],
    ['// Not listed\n> TAKE BOOK', 2],
    ['> LOOK\n? nothing', 2],
    ['? has BALL', 1],
    ['? not has BAL', 1],
    ['> GO_IN\n> ASK\n> choose Complain\n? won', 4],
    ['> roll 7', 1],
  ])('fails: %j, at line %i', (script, line) => {
    expect(runWalkthrough(book, script).failure).toMatchObject({ line });
  });

  test('is what a transcript is', () => {
    const session = after('TAKE BOOK', 'TAKE BALL', 'GO_IN', 'USE BALL + COCONUT', 6, 'ASK', 'choose Buy');
    const result = runWalkthrough(book, transcript(session));
    expect(result).toMatchObject({ failure: null, moves: 6 });
    expect(result.session.ending).toEqual(session.ending);
  });
});
