import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Contract } from '../../engine/spec/definition.js';
import { solutionIn } from '../../load/downloads/choose/solution-in.js';
import { tryingTo } from '../../load/files/file-error.js';
import { isSourceFile, type Submission } from '../../load/solution/submission.js';
import { filesOf, type Track } from '../../load/track/track.js';

/** The solutions under `solutions/<slug>/`, each named `<verdict>/<file or folder>`. */
export function knownSolutions(
  track: Track,
  exercise: Contract,
): { accepted: Submission[]; wrong: Submission[] } {
  const root = filesOf(track, exercise.slug).knownSolutions;
  const filedUnder = (verdict: string): Submission[] =>
    entriesOf(join(root, verdict)).flatMap((entry) => {
      const [name, path] = [`${verdict}/${entry.name}`, join(root, verdict, entry.name)];
      if (!entry.isDirectory()) {
        return isSourceFile(path) ? [{ name, path, entry: path, root: dirname(path) }] : [];
      }
      const found = solutionIn(path, exercise);
      return 'submission' in found ? [{ ...found.submission, name }] : [];
    });
  const verdicts = entriesOf(root)
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  return {
    accepted: verdicts.includes('accepted') ? filedUnder('accepted') : [],
    wrong: verdicts.filter((verdict) => verdict !== 'accepted').flatMap(filedUnder),
  };
}

function entriesOf(folder: string): Dirent[] {
  return tryingTo('read', folder, () =>
    (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
      .filter(({ name }) => !name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
}
