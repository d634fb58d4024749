// Runs a command that goes on until it is stopped, for the tests and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export function start(cli, args, cwd) {
  const child = spawn(process.execPath, [cli, ...args], { cwd, env: { ...process.env, NO_COLOR: '1' } });
  const closed = once(child, 'close');
  const running = {
    /** Both of its streams, so far. */
    output: '',
    /** Waits until its output matches. */
    says: (pattern) =>
      new Promise((resolve, reject) => {
        const look = () => pattern.test(running.output) && resolve(pattern.exec(running.output));
        for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
        void closed.then(() => reject(new Error(`It ended without saying ${pattern}:\n${running.output}`)));
        look();
      }),
    /** As Ctrl-C does. Gives the exit status. */
    async stop() {
      child.kill('SIGINT');
      return (await closed)[0];
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (running.output += text));
  return running;
}

export async function serve(cli, folder, args = []) {
  const running = start(cli, ['serve', folder, ...(args.includes('--port') ? [] : ['--port', '0']), ...args]);
  const [address, port] = await running.says(/http:\/\/127\.0\.0\.1:(\d+)\//);
  return Object.assign(running, { address, port: Number(port) });
}
