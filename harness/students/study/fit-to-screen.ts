import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';

export interface Screen {
  rows: number;
  columns: number;
}

const SHORTENED = '… shortened to fit; grade without --watch to see it all.';

/** What the room goes to, in this order. The advice, example and picture are the first finding's. */
const PARTS = ['verdict', 'advice', 'headline', 'example', 'picture', 'gap', 'rest'] as const;

type Part = (typeof PARTS)[number];

/** Which part of a result each line is. */
function partsOf(lines: string[]): Part[] {
  let findings = 0;
  let part: Part = 'headline';
  const parts = lines.map((line, nth): Part => {
    if (line === '') return 'gap';
    const opens = lines[nth - 1] === '';
    if (/^[✗•]/.test(line)) part = ++findings === 1 ? 'verdict' : 'headline';
    else if (line.startsWith('✓')) part = 'headline';
    else if (line.startsWith('--- ')) part = 'example';
    else if (/^ {2}(probe \d|index |read )/.test(line) && findings === 1) part = 'picture';
    else if (opens || (/^ {2}\S/.test(line) && (part === 'headline' || part === 'verdict')))
      part = findings === 1 && line.startsWith(' ') ? 'example' : 'rest';
    return part;
  });
  // A finding ends with its line and its hint, and a result with its verdict.
  const last = parts.findLastIndex(
    (each, nth) => each === 'example' && /^ {2}\S/.test(lines[nth] ?? ''),
  );
  for (let nth = last; parts[nth] === 'example'; nth--) parts[nth] = 'advice';
  return parts.fill('verdict', -1);
}

/** As much of a result as the screen holds. The verdict and the first thing to fix go last. */
export function fitToScreen(text: string, { rows, columns }: Screen): string {
  const lines = text.trimEnd().split('\n');
  const heights = lines.map((line) => Math.max(1, Math.ceil(stringWidth(line) / columns)));
  if (heights.reduce((sum, height) => sum + height) <= rows) return text;
  const parts = partsOf(lines.map((line) => stripVTControlCharacters(line)));
  const isKept = lines.map(() => false);
  let room = rows - Math.ceil(SHORTENED.length / columns);
  for (const wanted of PARTS) {
    for (const [nth, height] of heights.entries()) {
      if (parts[nth] !== wanted) continue;
      if (height > room) break;
      // Two gaps in a row are no use.
      if (wanted === 'gap' && !isKept[nth + 1]) continue;
      isKept[nth] = true;
      room -= height;
    }
  }
  return `${[...lines.filter((_, nth) => isKept[nth]), SHORTENED].join('\n')}\n`;
}
