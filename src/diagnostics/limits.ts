const MB = 2 ** 20;

/** The most that a game may have of each thing. All are far above real use; docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 4 * MB,
  gameBytes: 16 * MB,
  /** In all the files of a game. */
  lines: 200_000,
  rooms: 1000,
  /** Verbs, rooms and things of a chapter, in all their states. */
  numbers: 20_000,
  /** What a chapter's lookup table could hold. */
  writtenMoves: 100_000,
  /** What a player could try in a chapter, written or not. */
  possibleMoves: 6_000_000,
  /** In all the entries of a chapter. */
  steps: 500_000,
  nesting: 64,
  targets: 5,
  combinations: 256,
  codeDigits: 12,
  shuffledDigits: 7,
  counter: 100,
  /** Of a name, a label, a room name or a title. */
  nameLength: 200,
  assetBytes: 32 * MB,
  /** Of all the pictures and fonts of a game. */
  allAssetBytes: 256 * MB,
  picturePixels: 50_000_000,
  /** Shown in one run. */
  diagnostics: 500,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MB)} MB`;
}
