import { complain, progress } from './terminal.js';

const DOING: Record<string, string> = {
  reading: 'Reading the game',
  numbering: 'Choosing numbers',
  proof: 'Playing it every way',
  solving: 'Working out the hints',
  preparing: 'Preparing the pages',
  typesetting: 'Typesetting',
  imposing: 'Arranging the booklet',
  finishing: 'Adding fields and links',
  drawing: 'Drawing the map',
  writing: 'Writing',
};

const times = new Map<string, number>();
let current = { name: 'starting', since: 0 };

/** Notes that a stage of the work has begun. Stages hold the thread, so each is shown before it starts. */
export function onStage(name: string): void {
  const now = performance.now();
  times.set(current.name, (times.get(current.name) ?? 0) + now - current.since);
  current = { name, since: now };
  progress(DOING[name] && `${DOING[name]}…`);
}

/** With SUMWHERE_TIMINGS set, ends with a line of JSON for the benchmark. */
export function finishStages(): void {
  onStage('done');
  if (!process.env['SUMWHERE_TIMINGS']) return;
  const stages = Object.fromEntries([...times].map(([name, ms]) => [name, Math.round(ms)]));
  complain(JSON.stringify({ stages, peakMemory: process.resourceUsage().maxRSS * 1024 }));
}
