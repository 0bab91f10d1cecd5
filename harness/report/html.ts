import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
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
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
    document.head.append(Object.assign(document.createElement(tag), { textContent: await new Response(stream).text() }));
  }
})();`;

export function built(file: string): string {
  return readFileSync(join(packageRoot, 'dist', file), 'utf8');
}

/** Base64 cannot end its element, whatever anyone wrote. page/unpack.ts undoes this. */
export function packed(id: string, gzipped: Buffer): string {
  return `<script id="${id}" type="application/octet-stream">${gzipped.toString('base64')}</script>`;
}

/** In a script element, `<!--` can hide the closing tag from the HTML parser. */
export function builtScript(file: string): string {
  return built(file).replaceAll('<!--', '\\x3C!--');
}

function packedData(data: Report | SubmissionResult): string {
  const spelt = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? printable(value) : value;
  return packed('results', gzipSync(JSON.stringify(data, spelt)));
}

export function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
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
  /** What it may run. It may load or send nothing. */
  allows: string;
  head: string;
  /** Stands until the page is drawn. */
  waiting?: string;
  /** For the previews of mail programs and course sites, which run no script. */
  preview: string;
  scripts: string[];
}

export function htmlOf({ title, allows, head, waiting = '', preview, scripts }: Page): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${allows}; img-src data:; base-uri 'none'; form-action 'none'">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
${head}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(printableLine(title))}</title>
<link rel="icon" href="data:,">
</head>
<body>
<div id="page">${waiting}</div>
<noscript><p>Open this file in a browser, with JavaScript on, to see all of it.</p><pre>${escaped(preview)}</pre></noscript>
${scripts.join('\n')}
</body>
</html>
`;
}

/** The mentor's report: one HTML file that works offline. */
export function renderReport(report: Report): string {
  const script = builtScript('page.js');
  const style = built('page.css');
  return htmlOf({
    title: 'probemark report',
    allows: `script-src ${hashOf(script)}; style-src ${hashOf(style)}`,
    head: `<style>${style}</style>`,
    preview: roll(report),
    scripts: [packedData(report), `<script>${script}</script>`],
  });
}

/** Makes pages that each stand alone. A class has many, so their code is packed too, and only once. */
export function feedbackPageRenderer(): (result: SubmissionResult, preview: string) => string {
  const [script, style] = [built('feedback-page.js'), built('page.css')];
  const allows = `script-src ${hashOf(LOADER)} ${hashOf(script)}; style-src ${hashOf(style)}`;
  const code = packed('style', gzipSync(style)) + packed('script', gzipSync(script));
  return (result, preview) =>
    htmlOf({
      title: `${result.name}: feedback on ${result.exercise}`,
      allows,
      head: FEEDBACK_PAGE_MARK,
      preview: printable(preview),
      scripts: [packedData(result), code, `<script>${LOADER}</script>`],
    });
}
