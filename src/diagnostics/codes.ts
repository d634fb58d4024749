/** Every problem that can be reported, and how grave it is. Each has an entry in docs/diagnostics.md. */
export const SEVERITIES = {
  // Files
  'no-index': 'error',
  'bad-encoding': 'error',
  'guessed-encoding': 'warning',
  'not-text': 'error',
  'control-character': 'warning',
  'unreadable-file': 'error',
  'outside-game': 'error',
  'missing-file': 'error',
  'bad-picture': 'error',
  'bad-font': 'error',
  'bad-messages': 'error',
  'unknown-message': 'warning',
  'bad-lock': 'error',
  limit: 'error',
  // Lines
  'bad-front-matter': 'error',
  'unknown-key': 'warning',
  'unknown-language': 'warning',
  tab: 'error',
  indent: 'error',
  'bad-line': 'error',
  'bad-name': 'error',
  'bad-arrow': 'error',
  'missing-dash': 'error',
  'bad-branch': 'error',
  'bad-fragment': 'error',
  misplaced: 'error',
  'empty-body': 'warning',
  'idle-arrow': 'warning',
  'typst-in-prose': 'warning',
  'unknown-allow': 'warning',
  // Names
  'no-verbs': 'error',
  'no-rooms': 'error',
  'unknown-verb': 'error',
  'unknown-thing': 'error',
  'unknown-room': 'error',
  'unknown-name': 'error',
  'unknown-alias': 'warning',
  'similar-name': 'warning',
  'other-booklet': 'warning',
  duplicate: 'error',
  'named-twice': 'warning',
  'name-clash': 'error',
  'ambiguous-move': 'warning',
  'carried-state': 'warning',
  'endless-passages': 'error',
  'cannot-be-blind': 'error',
  'signal-clash': 'error',
  'shared-prefix': 'warning',
  'unchecked-signal': 'warning',
  'unset-signal': 'warning',
  'number-moved': 'warning',
  // Proof
  unwinnable: 'warning',
  'dead-end': 'warning',
  unreachable: 'warning',
  repeatable: 'warning',
  'no-effect': 'warning',
  'wrong-state': 'warning',
  'not-proved': 'warning',
  // Printing
  'missing-glyph': 'error',
  'typst-error': 'error',
} as const;

export type Code = keyof typeof SEVERITIES;

export function isCode(word: string): word is Code {
  return Object.hasOwn(SEVERITIES, word);
}
