// All that reaches the terminal goes through here.
import { harmless, plain, type Paint } from '../diagnostics/show.js';

const STYLES = { red: 31, yellow: 33, green: 32, cyan: 36, bold: 1, dim: 2 } as const;

export function isTerminal(stream: { isTTY?: boolean }): boolean {
  return Boolean(stream.isTTY) && process.env['TERM'] !== 'dumb';
}

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const coloured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal(stream));
  return coloured ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : plain;
}

let showingProgress = false;

/** Shows what is being done, on a terminal, until anything else is printed. With no text, only clears that. */
export function progress(text = ''): void {
  if (!isTerminal(process.stderr) || !(text || showingProgress)) return;
  process.stderr.write(`\r\x1b[K${text && paintFor(process.stderr)('dim', harmless(text))}`);
  showingProgress = Boolean(text);
}

/** A line on standard output. The caller has made any author's text in it `harmless`. */
export function say(line: string): void {
  progress();
  process.stdout.write(`${line}\n`);
}

/** The same, on standard error. */
export function complain(line: string): void {
  progress();
  process.stderr.write(`${line}\n`);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
