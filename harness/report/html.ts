import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Results } from '../engine/results/result.js';
import { printable, printableLine } from '../engine/text/printable.js';
import { packageRoot } from '../package-root.js';
import { STANDING_LABELS, standingOf } from './standing.js';

function built(file: string): string {
  return readFileSync(join(packageRoot, 'dist', file), 'utf8');
}

/** Base64 cannot end its element, whatever the students wrote. page/main.tsx unpacks it. */
function packed(results: Results): string {
  const json = JSON.stringify(results, (_, value: unknown) =>
    typeof value === 'string' ? printable(value) : value,
  );
  return deflateSync(json).toString('base64');
}

/** The page may run its own script and style, and may load or send nothing. */
function policy(script: string, style: string): string {
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
}

/** For the previews of mail programs and course sites, which run no script. */
function roll({ submissions }: Results): string {
  const lines = submissions.map(
    (each) => `${printableLine(each.name)}: ${STANDING_LABELS[standingOf(each)]}`,
  );
  return lines.join('\n').replace(/[&<>]/g, (found) => `&#${found.charCodeAt(0)};`);
}

/** The mentor's report: one HTML file that works offline. */
export function renderReport(results: Results): string {
  // In a script element, `<!--` can hide the closing tag from the HTML parser.
  const script = built('page.js').replaceAll('<!--', '\\x3C!--');
  const style = built('page.css');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(script, style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>probemark report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="page"></div>
<noscript><p>Open this file in a browser, with JavaScript on, for the full report.</p><pre>${roll(results)}</pre></noscript>
<script id="results" type="application/octet-stream">${packed(results)}</script>
<script>${script}</script>
</body>
</html>
`;
}
