import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { resolve } from 'node:path';

export const CLI = resolve(process.env['SUMWHERE_DIST'] ?? 'dist', 'cli.js');

/** Runs the bundled command, with no colour and no annotations unless `env` asks for them. */
export function sumwhere(args: string[], options: SpawnSyncOptions & { node?: string[] } = {}) {
  const env = {
    ...process.env,
    GITHUB_ACTIONS: '',
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
    ...options.env,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...(options.node ?? []), CLI, ...args], {
    maxBuffer: 2 ** 28,
    ...options,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}
