// Playing a book: what the terminal, the browser edition and the library share.
export { moveText, NotAllowed, type AtHand, type Sum, type Thing } from './moves.js';
export type { RoomSheet, Sheets } from './position.js';
export { load, replay, save, type Replay } from './saves.js';
export { play, Session } from './session.js';
export type { Ending, Pending, PlayOptions, Shown, Turn } from './session.js';
export { transcript } from './transcript.js';
export { runWalkthrough, type WalkthroughFailure, type WalkthroughResult } from './walkthrough.js';
