import { describe, expect, test } from 'vitest';
import type { Book } from '../../src/book/book.js';
import type { Compiled } from '../../src/book/compiled.js';
import type { Location } from '../../src/diagnostics/diagnostic.js';
import { findingsOf } from '../../src/proof/findings.js';
import { Journey } from '../../src/proof/journey.js';
import { prove, type Proof } from '../../src/proof/prove.js';
import { endings, solve } from '../../src/proof/solve.js';
import type { Findings } from '../../src/proof/witness.js';
import { runWalkthrough } from '../../src/table/index.js';
import { compiled } from '../support/games.js';
import { generateGame } from '../support/generate.js';
import { plainSearch, type PlainSearch } from './plain.js';
import { shortcutsIn } from './support.js';

/** For a longer hunt: SUMWHERE_RUNS=5000 PROOF_SEED=1000 npx vitest run test/proof/agreement */
const GAMES = Number(process.env['SUMWHERE_RUNS'] ?? 40);
const FIRST_SEED = Number(process.env['PROOF_SEED'] ?? 0);
const MOST_POSITIONS = 1500;

type Files = Record<string, string>;

const place = ({ file, line }: Location) => `${file}:${line}`;
const placesOf = ({ diagnostics }: Proof, code: string) =>
  diagnostics.filter((found) => found.code === code).map(place);

function factsOf(findings: Findings) {
  const arrows = (['fired', 'worked', 'wrong-state', 'repeated'] as const).flatMap((kind) =>
    [...findings.of(kind)].map(([{ id, origin }, details]) =>
      [kind, id, place(origin.at), ...[...details].sort()].join(' '),
    ),
  );
  const others = (['read', 'entered', 'seen'] as const).flatMap((kind) =>
    [...findings.of(kind).keys()].map((subject) => `${kind} ${subject}`),
  );
  return [...arrows, ...others].sort();
}

function deadEndsOf(searches: PlainSearch[]) {
  const headers = searches.flatMap(({ survey, deadEnds }) =>
    [...deadEnds].map((id) =>
      id === null ? survey.origins.index : survey.origins.entries.get(survey.headOf(id))!.at,
    ),
  );
  return [...new Set(headers.map(place))].sort();
}

function expectSameGaps(proof: Proof, { survey: { origins }, findings }: PlainSearch) {
  const parts = [
    ...[...origins.entries]
      .filter(([, { kind }]) => !['branch', 'fragment', 'once', 'made'].includes(kind))
      .map(([id, { at }]) => ({ at, met: findings.has(['read', id]) })),
    ...[...origins.sheets].map(([label, at]) => ({ at, met: findings.has(['entered', label]) })),
    ...origins.things.map(({ at, numbers }) => ({ at, met: numbers.some((n) => findings.has(['seen', n])) })),
  ];
  const met = new Set(parts.filter(({ met }) => met).map(({ at }) => place(at)));
  const missed = parts.map(({ at }) => place(at)).filter((line) => !met.has(line));
  const warned = placesOf(proof, 'unreachable');
  expect(missed).toEqual(expect.arrayContaining(warned));
  expect(warned.length > 0).toBe(missed.length > 0);
}

function expectWaysPlayable({ diagnostics }: Proof, book: Book) {
  for (const { hint } of diagnostics.filter(({ code }) => code === 'dead-end')) {
    const moves = /^One way to get there: (.*)\.$/m.exec(hint)![1]!.split(', ').filter(Boolean);
    const { failure, session } = runWalkthrough(book, moves.map((move) => `> ${move}`).join('\n'));
    expect(failure, hint).toBeNull();
    expect(session.ending, hint).toBeNull();
  }
}

function expectSolved(game: Compiled, { findings, winnable, survey }: PlainSearch) {
  if (!winnable) return expect(() => solve(game)).toThrow(survey.judged ? 'No play can win' : 'no ending');
  const { script } = solve(game);
  expect(runWalkthrough(game.book, script).failure, script).toBeNull();
  expect(shortcutsIn(game.book, script), script).toEqual([]);
  const ended = [...findings.of('ended').keys()].map((step) => place(survey.arrowOf(step)!.origin.at));
  for (const { result, at, solved } of endings(game)) {
    if (result !== 'room') expect(solved !== null, place(at)).toBe(ended.includes(place(at)));
    if (solved) expect(runWalkthrough(game.book, solved.script).failure, solved.script).toBeNull();
  }
}

/** An exit that needs a thing or two to be done first. */
function exitFor(files: Files, seed: number, arrow: string) {
  const things = new Set(
    Object.values(files)
      .join()
      .match(/(?<=^ {2}- )[A-Z]+(?= -> player)/gm),
  );
  const needs = ['OMEN', 'not OMEN', 'COINS >= 1', ...[...things].map((thing) => `has ${thing}`)];
  const condition = [seed >> 1, seed >> 3].map((pick) => needs[pick % needs.length]).join(' + ');
  return `> LEAVE\n  You try.\n  ${condition}?\n    - player -> ${arrow}\n`;
}

/** Few generated games have an ending, and none a thing with three states. Some are given them here. */
function gameFor(seed: number): Files {
  const files = generateGame(seed);
  const twist =
    '> TWIST\n  You twist.\n  - BELL -> BELL__BENT\n> MEND\n  You mend.\n  COINS = 0?\n    - BELL__BENT -> BELL__MENDED\n';
  return {
    ...files,
    'attic.md': files['attic.md']! + (seed % 3 ? '' : twist),
    'cellar.md': files['cellar.md']! + (seed % 2 ? '' : exitFor(files, seed, 'win')),
  };
}

/** Two chapters. The second is won with the signal, or without it, and cannot note it itself. */
function sagaFor(seed: number): Files {
  const [first, second] = [generateGame(seed), generateGame(seed + 1)];
  const later = { ...second, 'cellar.md': second['cellar.md']! + exitFor({}, seed >> 1, 'win') };
  return {
    ...first,
    'cellar.md': first['cellar.md']! + exitFor(first, seed, '"two"'),
    ...Object.fromEntries(
      Object.entries(later).map(([name, text]) => [
        `two/${name}`,
        text
          .replaceAll('OMEN -> signal', 'SIGN -> signal')
          .replace(/^---\n/, '---\ntitle: Two\nledger_prefix: B\n'),
      ]),
    ),
  };
}

/** Runs `compare` on many games, and sees that it did not pass over too many of them. */
async function forGames(
  count: number,
  write: (seed: number) => Files,
  compare: (files: Files) => Promise<boolean>,
) {
  let compared = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++)
    try {
      if (await compare(write(seed))) compared++;
    } catch (error) {
      const files = Object.entries(write(seed)).map(([name, text]) => `// file: ${name}\n${text}`);
      throw new Error(`Seed ${seed}:\n${files.join('')}`, { cause: error });
    }
  expect(compared).toBeGreaterThan(count / 4);
}

describe('on generated games', { timeout: GAMES * 1000 }, () => {
  test.for([false, true])('the proof finds just what a plain search finds (blind: %s)', async (blind) => {
    const codes = new Set<string>();
    await forGames(GAMES, gameFor, async (files) => {
      const game = await compiled(files, { blind });
      const plain = plainSearch(game, MOST_POSITIONS);
      if (!plain) return false;
      const proof = prove(game);
      const { exploration } = new Journey(game, {}).legs[0]!;
      expect(factsOf(findingsOf(exploration!))).toEqual(factsOf(plain.findings));
      expect(placesOf(proof, 'dead-end').sort()).toEqual(deadEndsOf([plain]));
      expect(placesOf(proof, 'unwinnable')).toHaveLength(plain.survey.judged && !plain.winnable ? 1 : 0);
      expectSameGaps(proof, plain);
      expectWaysPlayable(proof, game.book);
      expectSolved(game, plain);
      for (const { code } of proof.diagnostics) codes.add(code);
      return true;
    });
    expect(codes).toEqual(
      new Set(['dead-end', 'no-effect', 'repeatable', 'unreachable', 'unwinnable', 'wrong-state']),
    );
  });

  test('it follows a signal from one chapter into the next', async () => {
    await forGames(GAMES / 2, sagaFor, async (files) => {
      const game = await compiled(files, { all: true });
      const [without, noted] = [[], ['OMEN']].map((signals) =>
        plainSearch(game, MOST_POSITIONS, { chapter: 1, signals }),
      );
      if (!without || !noted) return false;
      const arrivals = new Set<PlainSearch>();
      const hopefulExit = (has: (key: string) => boolean) => {
        arrivals.add(has('OMEN') ? noted : without);
        return (has('OMEN') ? noted : without).winnable;
      };
      const first = plainSearch(game, MOST_POSITIONS, { hopefulExit });
      if (!first) return false;
      const proof = prove(game);
      // A chapter that no arrival can win is told of as such, and not as the dead ends that lead to it.
      if (![...arrivals].some(({ winnable }) => winnable)) {
        if (arrivals.size || !first.winnable) expect(proof.summary).toBe('cannot be won');
        return true;
      }
      expect(placesOf(proof, 'dead-end').sort()).toEqual(deadEndsOf([first, ...arrivals]));
      const { script } = solve(game);
      expect(runWalkthrough(game.book, script).session.ending?.result, script).toBe('win');
      return true;
    });
  });

  test('blind play has the same faults as open play, and no false alarm of its own', async () => {
    const quiet = (seed: number) => generateGame(seed, { quietLooks: true });
    await forGames(GAMES, quiet, async (files) => {
      const [open, blind] = [prove(await compiled(files)), prove(await compiled(files, { blind: true }))];
      for (const code of ['unwinnable', 'dead-end', 'repeatable', 'wrong-state'])
        expect(placesOf(blind, code)).toEqual(placesOf(open, code));
      expect(placesOf(open, 'no-effect')).toEqual(expect.arrayContaining(placesOf(blind, 'no-effect')));
      return true;
    });
  });
});
