import { isAbsolute, relative, sep } from 'node:path';
import { UserError } from '../files/user-error.js';
import { findTrack, type Track } from '../spec/track.js';

/** The track around the working folder. Outside any, a write would land in the installed package. */
export function writableTrack(): Track {
  const track = findTrack();
  const fromRoot = relative(track.root, process.cwd());
  if (fromRoot.split(sep)[0] !== '..' && !isAbsolute(fromRoot)) return track;
  throw new UserError(
    'this folder is in no track; run the command in one that has exercises/ and canonical-data/',
  );
}
