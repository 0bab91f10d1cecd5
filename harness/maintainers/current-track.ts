import { UserError } from '../engine/user-error.js';
import { holdsFolder, shippedTrack, type Track, trackAround } from '../load/track/track.js';

/** The track around the working folder. Outside any, a write would land in the installed package. */
export function writableTrack(): Track {
  const track = ownTrack();
  if (track) return track;
  throw new UserError(
    'this folder is in no track; run the command in one that has exercises/ and canonical-data/',
  );
}

/** Outside any track it warns, so that a clean result is not mistaken for one of the user's files. */
export function readableTrack(): Track {
  const track = ownTrack();
  if (!track) console.error('This folder is in no track, so probemark uses its own exercises.');
  return track ?? shippedTrack;
}

function ownTrack(): Track | undefined {
  const track = trackAround('.');
  if (track || !holdsFolder('.', 'canonical-data')) return track;
  throw new UserError('a track needs exercises/ beside canonical-data/; make that folder');
}
