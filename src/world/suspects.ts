// Lines of prose that are slips, now that the names in them turn out to be known.
import type { Suspect } from '../syntax/tree.js';
import type { Cast } from './cast.js';
import { isKnown } from './requirements.js';

type Named = Extract<Suspect, { name: object }>;

function checkArrow({ at, text, name: { base } }: Named, cast: Cast): void {
  const { report } = cast.context;
  const hint = `Write “- ${text}”. If it is prose, put a backslash before the >.`;
  if (cast.linker.things.named(base).length || cast.verbs.find(base) || cast.counters.has(base))
    report('missing-dash', at, 'This arrow lacks its dash.', hint);
  else if (cast.passages.has(base))
    report('missing-dash', at, 'This is not how to go on to a passage.', `Write: - read -> ${base}`);
}

function checkInteraction({ at, text, name }: Named, { context, verbs }: Cast): void {
  if (!verbs.find(name.base)) return;
  const hint = `For the room, move it to the margin; for an object, write “+ ${text}:”. If it is prose, put a backslash before the colon.`;
  context.report('slip-in-prose', at, 'This interaction is inside a body, so it is printed as prose.', hint);
}

function checkBranch({ like, at, text, when }: Exclude<Suspect, Named>, cast: Cast): void {
  if (!when.every((test) => isKnown(test, cast))) return;
  const { report } = cast.context;
  const hint = 'Indent its prose and arrows under it. If it is prose, put a backslash before the ?.';
  if (like === 'branch') report('bad-branch', at, `The branch ${text} has nothing indented under it.`, hint);
  else if (like === 'unmarked')
    report('bad-branch', at, 'This condition lacks its question mark.', `Write: ${text}?`);
  else
    report('slip-in-prose', at, `“${text}?” has more after it on its line, so it is printed as prose.`, hint);
}

export function checkSuspects(cast: Cast): void {
  for (const suspect of cast.context.tree.findings.suspects) {
    if ('when' in suspect) checkBranch(suspect, cast);
    else if (suspect.like === 'arrow') checkArrow(suspect, cast);
    else checkInteraction(suspect, cast);
  }
}
