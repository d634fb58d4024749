// Stands in for string-width in the bundle. yargs lays out its help on every run, and that package spends
// 50 ms on emoji and wide scripts, of which the help has none.
export default function stringWidth(text) {
  return text.length;
}
