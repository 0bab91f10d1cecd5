import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Results, SubmissionResult } from '../engine/results/result.js';
import { printable, printableLine } from '../engine/text/printable.js';
import { packageRoot } from '../package-root.js';
import type { Report } from './progress.js';
import { STANDING_LABELS, standingOf } from './standing.js';

/** Tells a student's page from a file that probemark did not write. */
export const FEEDBACK_PAGE_MARK = '<meta name="generator" content="probemark hand-back">';

/** Starts a page whose style and script are packed as its data is. */
const LOADER = `(async () => {
  for (const tag of ['style', 'script']) {
    const bytes = Uint8Array.from(atob(document.getElementById(tag).textContent), (each) => each.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    document.head.append(Object.assign(document.createElement(tag), { textContent: await new Response(stream).text() }));
  }
})();`;

function built(file: string): string {
  return readFileSync(join(packageRoot, 'dist', file), 'utf8');
}

/** Base64 cannot end its element, whatever the students wrote. */
function packed(id: string, text: string): string {
  return `<script id="${id}" type="application/octet-stream">${deflateSync(text).toString('base64')}</script>`;
}

/** page/show.tsx unpacks it. */
function packedData(data: Report | SubmissionResult): string {
  const spelt = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? printable(value) : value;
  return packed('results', JSON.stringify(data, spelt));
}

/** The page may run its own scripts and style, and may load or send nothing. */
function policy(scripts: string[], style: string): string {
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${scripts.map(hash).join(' ')}; style-src ${hash(style)}; img-src data:; base-uri 'none'; form-action 'none'">`;
}

function escaped(text: string): string {
  return text.replace(/[&<>]/g, (found) => `&#${found.charCodeAt(0)};`);
}

function roll({ submissions }: Results): string {
  return submissions
    .map((each) => `${printableLine(each.name)}: ${STANDING_LABELS[standingOf(each)]}`)
    .join('\n');
}

interface Page {
  title: string;
  head: string[];
  /** For the previews of mail programs and course sites, which run no script. */
  preview: string;
  scripts: string[];
}

function htmlOf({ title, head, preview, scripts }: Page): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${head.join('\n')}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(printableLine(title))}</title>
<link rel="icon" href="data:,">
</head>
<body>
<div id="page"></div>
<noscript><p>Open this file in a browser, with JavaScript on, to see all of it.</p><pre>${escaped(preview)}</pre></noscript>
${scripts.join('\n')}
</body>
</html>
`;
}

/** The mentor's report: one HTML file that works offline. */
export function renderReport(report: Report): string {
  // In a script element, `<!--` can hide the closing tag from the HTML parser.
  const script = built('page.js').replaceAll('<!--', '\\x3C!--');
  const style = built('page.css');
  return htmlOf({
    title: 'probemark report',
    head: [policy([script], style), `<style>${style}</style>`],
    preview: roll(report),
    scripts: [packedData(report), `<script>${script}</script>`],
  });
}

/** Makes pages that each stand alone. A class has many, so their code is packed too, and only once. */
export function feedbackPageRenderer(): (result: SubmissionResult, preview: string) => string {
  const [script, style] = [built('feedback-page.js'), built('page.css')];
  const head = [FEEDBACK_PAGE_MARK, policy([LOADER, script], style)];
  const code = [packed('style', style), packed('script', script), `<script>${LOADER}</script>`];
  return (result, preview) =>
    htmlOf({
      title: `${result.name}: feedback on ${result.exercise}`,
      head,
      preview: printable(preview),
      scripts: [packedData(result), ...code],
    });
}
