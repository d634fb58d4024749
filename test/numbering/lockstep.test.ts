// Two books of one game are played with the same random moves, and must tell the same story.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { foresee } from '../../src/book/foresight.js';
import { seeded } from '../../src/numbering/random.js';
import { moveText, NotAllowed, play } from '../../src/table/index.js';
import { compiled } from '../support/games.js';
import { games } from '../support/generate.js';
import { subsets } from '../support/subsets.js';

vi.mock('../../src/book/foresight.js', { spy: true });

const numRuns = Number(process.env.SUMWHERE_RUNS ?? 60);
const keys = (rows) => rows.map(({ key }) => key).sort();

function movesFor(session) {
  const { verbs, things, actions } = session.atHand();
  const sums = verbs.flatMap((verb) => subsets(things, verb.things ?? 1).map((some) => ({ verb, some })));
  const listed = new Set(session.chapter.lookup.map(({ sum }) => sum));
  return [
    ...keys(actions),
    ...session.chapter.codes.map(({ number }) => String(number)),
    ...sums
      .filter(({ verb, some }) => listed.has(some.reduce((sum, { number }) => sum + number, verb.number)))
      .map(({ verb, some }) => moveText(verb.key, keys(some))),
  ].sort();
}

/** Cues are read in the order of their numbers, which two numberings need not share. */
const readsSeveralCues = (session) => session.turn.shown.filter(({ kind }) => kind === 'cue').length > 1;

function view(session) {
  const { room, verbs, inventory, cues, signals, counters } = session.sheets();
  const told = session.turn.shown.flatMap(({ kind, text }) =>
    kind === 'look' ? [] : (text.match(/Tale \d+/g) ?? []),
  );
  const waiting = session.pending?.options?.map(({ label }) => label) ?? session.pending?.for;
  const settled = !waiting && !session.ending;
  return {
    ...{ told, waiting, ending: session.ending, room: room.key, counters, cues: cues.length },
    ...{ verbs: keys(verbs), inventory: keys(inventory), signals: keys(signals) },
    ...(settled && { rows: keys(room.rows), moves: movesFor(session) }),
  };
}

function nextAct(session, random) {
  const { pending } = session;
  if (pending?.for === 'note') return (each) => each.note('Ada');
  const lot = random(720720);
  if (pending?.for === 'roll') return (each) => each.roll(1 + (lot % 6));
  if (pending) return (each) => each.choose(lot % pending.options.length);
  const moves = movesFor(session);
  return moves.length ? (each) => each.move(moves[lot % moves.length]) : null;
}

/** Gives how many moves it compared. */
function playBoth(books, comparable = () => true) {
  const random = seeded('walk');
  let compared = 0;
  for (let walk = 0; walk < 4; walk++) {
    try {
      const sessions = books.map((book) => play(book));
      for (let move = 0; move < 40 && sessions.every(comparable); move++, compared++) {
        const played = sessions[0].turns.map((turn) => turn.move).join(', ');
        expect(view(sessions[1]), played).toEqual(view(sessions[0]));
        const act = !sessions[0].ending && nextAct(sessions[0], random);
        if (!act) break;
        sessions.forEach(act);
      }
    } catch (error) {
      if (!(error instanceof NotAllowed && error.message.includes('never comes to an end'))) throw error;
    }
  }
  return compared;
}

test('open and blind play tell the same story', async () => {
  let compared = 0;
  const property = fc.asyncProperty(games({ quietLooks: true }), async (files) => {
    compared += playBoth([(await compiled(files)).book, (await compiled(files, { blind: true })).book]);
  });
  await fc.assert(property, { seed: 3, numRuns });
  expect(compared).toBeGreaterThan(3000);
});

test('steps that were cut down to what can happen do what the full ones do', async () => {
  let compared = 0;
  const property = fc.asyncProperty(games({ noReplacing: true }), async (files) => {
    const trimmed = await compiled(files);
    vi.mocked(foresee).mockReturnValueOnce(null);
    compared += playBoth(
      [trimmed.book, (await compiled(files)).book],
      (session) => !readsSeveralCues(session),
    );
  });
  await fc.assert(property, { seed: 4, numRuns });
  expect(compared).toBeGreaterThan(3000);
});
