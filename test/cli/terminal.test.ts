import { expect, test } from 'vitest';
import { COMMAND_NAMES } from '../../src/cli/names.js';
import { sumwhere } from '../support/cli.js';
import { FAULTY, inFolder, titled } from './support.js';

const ESCAPE = '\x1b';
const AS_TERMINAL = ['--import', 'data:text/javascript,process.stderr.isTTY = true'];

test('there is colour on a terminal, but not in a pipe or under NO_COLOR', () => {
  const { folder } = inFolder(FAULTY);
  const coloured = (node, env = {}) =>
    sumwhere(['check', 'game'], { cwd: folder, node, env: { TERM: 'xterm', ...env } }).stderr.includes(
      `${ESCAPE}[31m`,
    );
  expect([coloured(AS_TERMINAL), coloured([]), coloured(AS_TERMINAL, { NO_COLOR: '1' })]).toEqual([
    true,
    false,
    false,
  ]);
});

test('a terminal is shown the stage of the work', () => {
  const { folder } = inFolder(titled('Well'));
  expect(
    sumwhere(['build', 'game'], { cwd: folder, node: AS_TERMINAL, env: { TERM: 'xterm' } }).stderr,
  ).toContain('Typesetting…');
});

test.each([['check'], ['check', '--json'], ['build', '--md'], ['solve']])(
  '%s %s passes on no control character',
  (...args) => {
    const rooms = `# Ya${ESCAPE}[2Jrd\nUSE: \x07\x9b31m\n  - player -> win "${ESCAPE}]0;x"\n`;
    const files = {
      ...titled(`A${ESCAPE}[31m`, rooms),
      ...(process.platform !== 'win32' && { [`z${ESCAPE}[1m.md`]: '# Shed\nRAKE\n+ LOOK:' }),
    };
    const { status, stdout, stderr } = inFolder(files).run(...args, 'game');
    expect(status).toBe(0);
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
  },
);

test('on GitHub Actions a problem is also an annotation', () => {
  const { folder } = inFolder(FAULTY);
  const { stderr } = sumwhere(['check', 'game'], {
    cwd: folder,
    env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '.' },
  });
  expect(stderr).toMatch(
    /^::error file=game\/rooms.md,line=3,col=3,title=unknown-verb::.*%0ADid you mean LOOK\?$/m,
  );
});

test('help names every command', () => {
  const { status, stdout } = sumwhere([]);
  expect(status).toBe(0);
  for (const name of COMMAND_NAMES.filter((each) => each !== 'help'))
    expect(stdout).toContain(`sumwhere ${name}`);
});

test('completion gives a script, which completes commands and flags', () => {
  const completing = (...words) =>
    sumwhere(['--get-yargs-completions', 'sumwhere', ...words], { env: { SHELL: 'bash' } }).stdout.split(
      '\n',
    );
  expect(sumwhere(['completion'])).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('--get-yargs-completions'),
  });
  expect(completing('bu')).toContain('build');
  expect(completing('build', '--pa')).toContain('--paper');
});
