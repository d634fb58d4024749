import { execFileSync } from 'node:child_process';

/** Tests of commands run the bundle that users get, so it is built first. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
