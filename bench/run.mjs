// The benchmark: see docs/performance.md.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { halls } from './halls.mjs';
import { hub } from './hub.mjs';
import { loadStages, ROOT, writeFloor, writeFolder } from './inputs.mjs';
import { inTurns, median, ratio } from './measure.mjs';
import { studioEditTime } from './studio.mjs';

const HALLS = [10, 20, 30, 100, 300];
const PUZZLES = [6, 12];
const TABLES = ['builds', 'proof', 'studio'];
const CLI = resolve(ROOT, process.env.SUMWHERE_DIST ?? 'dist', 'cli.js');

const ms = (time) => Math.round(time).toLocaleString('en');
const megabytes = (bytes) => Math.round(bytes / 2 ** 20);
const times = (factor) => `${factor.toFixed(2)}×`;

function table(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const rule = head.map((_, i) => (i ? '--:' : '---'));
  console.log([`\n## ${title}\n`, ...[head, rule, ...rows].map(line)].join('\n'));
}

function gamesIn(scratch, { most, game }) {
  const made = (name, files) => ({ name, folder: writeFolder(join(scratch, name), Object.entries(files)) });
  const found = (folder) => ({ name: basename(folder), folder });
  const examples = readdirSync(join(ROOT, 'examples')).map((name) => join(ROOT, 'examples', name));
  return {
    examples: examples.filter((folder) => existsSync(join(folder, 'index.md'))).map(found),
    others: game.map((folder) => found(resolve(folder))),
    halls: HALLS.filter((count) => count <= Number(most)).map((count) =>
      made(`${count} halls`, halls(count)),
    ),
    hubs: PUZZLES.map((count) => made(`hub of ${count}`, hub(count))),
  };
}

/** A default build: the first chapter, with its proof and its form fields. */
function building({ folder }, scratch) {
  return [CLI, 'build', folder, '-o', join(scratch, 'book.pdf')];
}

async function builds(games, scratch, rounds) {
  const stages = await loadStages();
  const all = [...games.examples, ...games.others, ...games.halls];
  const commands = new Map([
    ['node', ['-e', '']],
    ['help', [CLI, '--help']],
  ]);
  const books = new Map();
  for (const game of all) {
    const input = join(scratch, 'floor', game.name);
    books.set(game, await writeFloor(stages, game.folder, input));
    commands.set(`build ${game.name}`, building(game, scratch));
    commands.set(`floor ${game.name}`, [join(ROOT, 'bench', 'floor.mjs'), input, join(scratch, 'floor.pdf')]);
  }
  const results = inTurns(commands, rounds);
  const of = (what, { name }) => results.get(`${what} ${name}`);

  table(
    'Builds',
    ['Game', 'Entries', 'Build, ms', 'Floor, ms', 'Build ÷ floor', 'Build, MB', 'Floor, MB'],
    all.map((game) => {
      const [build, floor] = [of('build', game), of('floor', game)];
      const memory = [build, floor].map((it) => megabytes(it.peakMemory));
      const { entries } = books.get(game).chapters[0];
      return [
        game.name,
        ms(entries.length),
        ms(build.time),
        ms(floor.time),
        times(ratio(build, floor)),
        ...memory,
      ];
    }),
  );
  console.log(
    `\nBare Node takes ${ms(results.get('node').time)} ms, and --help ${ms(results.get('help').time)} ms.`,
  );
  const [smaller, largest] = games.halls.slice(-2);
  if (largest) {
    const growth = ratio(of('build', largest), of('build', smaller));
    console.log(`${largest.name} take ${times(growth)} the time of ${smaller.name}.`);
  }
  const names = Object.keys(of('build', all[0]).stages);
  table(
    'Stages, in ms',
    ['Game', ...names],
    all.map((game) => [game.name, ...names.map((name) => ms(of('build', game).stages[name]))]),
  );
}

function proof(games, _scratch, rounds) {
  const all = [...games.examples, ...games.halls, ...games.hubs];
  const results = inTurns(
    new Map(all.map(({ name, folder }) => [name, [CLI, 'check', folder, '--strict']])),
    rounds,
  );
  table(
    'Checks, each proved in full',
    ['Game', 'Check, ms', 'Of that the proof, ms', 'Peak, MB'],
    [...results].map(([name, it]) => [name, ms(it.time), ms(it.stages.proof), megabytes(it.peakMemory)]),
  );
}

async function studio(games, scratch, rounds) {
  const rows = [];
  for (const game of games.examples) {
    const edits = await studioEditTime({ cli: CLI, game: game.folder, rounds });
    if (!edits) return console.log('\nThe studio is not timed, since there is no Chromium.');
    const cold = inTurns(new Map([['cold', building(game, scratch)]]), rounds).get('cold').time;
    const [served, shown] = [median(edits.served), median(edits.shown)];
    rows.push([game.name, ms(cold), ms(served), ms(shown), times(shown / cold)]);
  }
  table(
    'The studio',
    ['Game', 'Cold build, ms', 'Save to new PDF, ms', 'Save to pages shown, ms', 'Shown ÷ cold'],
    rows,
  );
}

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    most: { type: 'string', default: '300' },
    only: { type: 'string', multiple: true, default: TABLES },
    game: { type: 'string', multiple: true, default: [] },
  },
});
const rounds = Number(options.rounds);
if (!(rounds >= 1 && options.most >= 0 && options.only.every((name) => TABLES.includes(name)))) {
  console.error(
    `Usage: npm run bench -- [--rounds N] [--most HALLS] [--only ${TABLES.join('|')}] [--game DIR]`,
  );
  process.exit(2);
}

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}.`,
);
console.log(`Medians of ${rounds} rounds.`);
const scratch = mkdtempSync(join(tmpdir(), 'sumwhere-bench-'));
try {
  const games = gamesIn(scratch, options);
  for (const name of options.only) await { builds, proof, studio }[name](games, scratch, rounds);
} finally {
  rmSync(scratch, { recursive: true });
}
