// Plays a chapter in every way, one position at a time, trying every sum that the rules allow.
import { Layout } from '../../src/table/layout.js';
import { choosing, FACES, Mover, opening, reading } from '../../src/table/rules.js';
import { subsets } from '../support/subsets.js';

class Sheets {
  constructor(
    public at,
    readonly values = new Map(),
  ) {}
  read = (cell) => this.values.get(cell) ?? cell.start;
  test = (cell, holds) => holds(this.read(cell));
  update = (cell, next) => void this.values.set(cell, next(this.read(cell)));
  copy = () => new Sheets(this.at, new Map(this.values));
  key = () =>
    [
      this.at,
      ...[...this.values]
        .flatMap(([cell, value]) => (value === cell.start ? [] : `${cell.id}=${value}`))
        .sort(),
    ].join();
}

const UNSEEN = { entry() {}, step() {} };
/** A talk can go round for ever. */
const MOST_CHOICES = 4;

function* outcomes(layout, from, progress, die = null, choices = 0) {
  const sheets = from.copy();
  const mover = Object.assign(new Mover(layout, sheets, UNSEEN, progress), { die });
  let halt = null;
  for (let steps = 0; !halt || halt.for === 'note'; halt = mover.advance()) if (++steps > 1000) return;
  if (halt.for === 'rest') yield sheets;
  if (choices > MOST_CHOICES) return;
  if (halt.for === 'roll')
    for (const face of FACES) yield* outcomes(layout, sheets, mover, face, choices + 2);
  if (halt.for === 'choice')
    for (const option of halt.options.filter(({ when }) => mover.allows(when)))
      yield* outcomes(layout, sheets, choosing(option, mover), null, choices + 1);
}

/** For each position, the sets of numbers that may be added there. */
export function* sumsAtHand(chapter, mostPositions) {
  const layout = new Layout(chapter);
  const reach = new Map(
    [...chapter.verbs, ...layout.steps].flatMap((row) => (row.things ? [[row.key, row.things]] : [])),
  );
  const guesses = [...chapter.codes.map(({ number }) => number), ...chapter.avoided];
  const found = new Map();
  const follow = (from, progress) => {
    for (const next of outcomes(layout, from, progress))
      if (found.size < mostPositions) found.set(next.key(), next);
  };
  follow(new Sheets(chapter.start), opening(layout));
  for (const sheets of found.values()) {
    const rows = (place) => layout.cells.filter((cell) => cell.kind === 'row' && cell.place === place);
    const numbers = (place) =>
      rows(place)
        .map(sheets.read)
        .filter((value) => value > 0);
    const room = sheets.read(layout.cell('room', sheets.at));
    const things = [room, ...numbers(sheets.at), ...numbers('inventory')];
    const verbs = rows('verbs').filter((cell) => sheets.read(cell) > 0);
    const moves = verbs.flatMap((verb) =>
      subsets(things, reach.get(verb.key) ?? 1).map((some) => [sheets.read(verb), ...some]),
    );
    const codes = guesses.flatMap((guess) => [[guess], ...numbers('verbs').map((verb) => [verb, guess])]);
    yield { moves, codes, cues: numbers('cues').map((cue) => [cue, room]) };
    const entries = [
      ...[...moves, ...codes].map((addends) => layout.lookup.get(addends.reduce((a, b) => a + b))?.entry),
      ...rows(sheets.at).map((cell) => layout.actionOf(sheets.read(cell))),
    ];
    for (const entry of new Set(entries))
      if (entry && found.size < mostPositions) follow(sheets, reading(entry));
  }
}
