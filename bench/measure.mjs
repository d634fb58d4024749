// Times whole processes.
import { spawnSync } from 'node:child_process';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One run of Node with these arguments: its time, and the stages and peak memory that it reports. */
function run(args) {
  const env = { ...process.env, SUMWHERE_TIMINGS: '1', NO_COLOR: '1' };
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  const time = performance.now() - start;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  const report = stderr.split('\n').findLast((line) => line.startsWith('{'));
  return { time, stages: {}, peakMemory: 0, ...JSON.parse(report ?? '{}') };
}

function summary(runs) {
  const stages = Object.keys(runs[0].stages).map((name) => [name, median(runs.map((it) => it.stages[name]))]);
  return {
    time: median(runs.map((it) => it.time)),
    times: runs.map((it) => it.time),
    stages: Object.fromEntries(stages),
    peakMemory: Math.max(...runs.map((it) => it.peakMemory)),
  };
}

/** Runs each command once in each round, so that a slow spell of the machine falls on all alike. Gives medians. */
export function inTurns(commands, rounds) {
  const runs = new Map([...commands.keys()].map((name) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    process.stderr.write(`Round ${round} of ${rounds}\n`);
    for (const [name, args] of commands) runs.get(name).push(run(args));
  }
  return new Map([...runs].map(([name, its]) => [name, summary(its)]));
}

/** The median over the rounds of one command's time by another's. */
export function ratio(a, b) {
  return median(a.times.map((time, round) => time / b.times[round]));
}
