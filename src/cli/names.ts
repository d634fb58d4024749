export const COMMAND_NAMES = [
  ...['build', 'check', 'new', 'solve', 'test', 'play', 'map', 'serve', 'messages'],
  ...['completion', 'help'],
];
