type Platform = 'Canvas' | 'Moodle' | 'Blackboard';

/** What a platform wrote into the name of a file or folder. */
export interface PlatformName {
  platform: Platform;
  /** In Blackboard's, this and `id` are `<assignment>_<username>`: the name alone cannot part them. */
  name: string;
  id: string;
  late?: boolean;
  /** Canvas has hidden the student, so that `id` is in no gradebook. */
  isAnonymous?: boolean;
  /** It holds what was typed into a text box. */
  isTyped?: boolean;
  /** The file's name as the student had it. */
  original?: string;
  /** Canvas's number for the file, which grows with time. */
  upload?: string;
  /** When Blackboard took the attempt, in a form that sorts. */
  attempt?: string;
}

const MOODLE =
  /^(?<name>.+?)_(?<id>\d+)_assignsubmission_(?<kind>[a-z]+)(?:_(?<original>.*)|\.html)?$/s;
const BLACKBOARD =
  /^(?<id>.+?_.+?)_attempt_(?<attempt>\d{4}(?:-\d\d){5})(?:_(?<original>.+)|\.txt)$/s;
const CANVAS_FILE = /(?:(?<upload>\d+)_(?<original>.+)|(?<kind>text|link)\.html)$/.source;
const ANONYMOUS = new RegExp(
  `^(?<late>LATE_)?(?<name>anon_(?<id>[A-Za-z\\d]{5}))_${CANVAS_FILE}`,
  's',
);
const CANVAS_REST = new RegExp(`^(?<late>_LATE|_late)?_(?<id>\\d+)_${CANVAS_FILE}`, 's');

type Parts = Pick<PlatformName, 'name' | 'id' | 'original' | 'upload' | 'attempt'> & {
  kind?: string;
  late?: string;
};

/** Only Moodle names folders. */
export function parsePlatformName(text: string, isFolder = false): PlatformName | undefined {
  const partsBy = (pattern: RegExp): Parts | undefined =>
    pattern.exec(text)?.groups as Parts | undefined;

  const moodle = partsBy(MOODLE);
  if (moodle) {
    const { name, id, original, kind } = moodle;
    return { platform: 'Moodle', name, id, original, isTyped: kind === 'onlinetext' };
  }
  if (isFolder) return undefined;

  const blackboard = partsBy(BLACKBOARD);
  if (blackboard) {
    const { id, attempt, original } = blackboard;
    return { platform: 'Blackboard', name: id, id, attempt, original };
  }

  const anonymous = partsBy(ANONYMOUS);
  return anonymous ? { ...canvasName(anonymous), isAnonymous: true } : canvasReadings(text)[0];
}

function canvasName({ name, id, late, upload, original, kind }: Parts): PlatformName {
  return {
    platform: 'Canvas',
    name: name || id,
    id,
    late: late !== undefined,
    isAnonymous: false,
    isTyped: kind === 'text',
    upload,
    original,
  };
}

/**
 * Every way to read a name as Canvas's, since a group's name and a file's may hold numbers too:
 * `team_12_13_903_a.js`. The one with the greatest file id is first, as files outnumber users.
 */
export function canvasReadings(text: string): PlatformName[] {
  const all = [...text.matchAll(/(?<!_LATE|_late)_/g)].flatMap(({ index }) => {
    const parts = CANVAS_REST.exec(text.slice(index))?.groups as Parts | undefined;
    return parts ? [canvasName({ ...parts, name: text.slice(0, index) })] : [];
  });
  const late = all.filter((reading) => reading.late);
  const rank = ({ upload }: PlatformName): number =>
    upload?.startsWith('0') ? 0 : Number(upload ?? Number.MAX_VALUE);
  return (late.length > 0 ? late.slice(0, 1) : all).sort((a, b) => rank(b) - rank(a));
}

/** Whether a file says who handed in what, or holds typed text. `route` is the folders above it. */
export function isPlatformRecord(name: string, route: string[]): boolean {
  const own = parsePlatformName(name);
  if (own?.platform === 'Blackboard') return own.original === undefined;
  const isTyped = own?.isTyped ?? parsePlatformName(route.at(-1) ?? '', true)?.isTyped;
  return isTyped === true && /\.html?$/i.test(name);
}
