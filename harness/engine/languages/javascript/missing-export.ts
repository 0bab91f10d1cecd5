import type { Cause } from '../../results/cause.js';
import type { Place } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import { closest } from '../../text/closest.js';
import { clipped } from '../../text/words.js';
import { LoadFault } from '../load-fault.js';
import type { WireExport } from './probe/protocol.js';

interface Export extends Place {
  name: string;
  kind: WireExport[1];
}

export function missingExport(name: string, { functions }: Contract, exports: Export[]): LoadFault {
  const hint = `The exercise calls \`export function ${name}(${functions[name]?.join(', ')})\`.`;
  const fault = (cause: Cause, message: string, about?: Export): LoadFault =>
    new LoadFault(
      cause,
      message,
      hint,
      about?.line === undefined ? {} : { file: about.file, line: about.line },
    );
  const others = exports.filter(
    (entry) => entry.name === name || !Object.hasOwn(functions, entry.name),
  );
  const shown = (entry: Export): string => `\`${clipped(entry.name, 40)}\``;

  const callable = others.filter(({ kind }) => kind === 'function');
  const nearest = closest(
    name,
    callable.map((entry) => entry.name),
  );
  const misspelt = callable.find((entry) => entry.name === nearest);
  if (misspelt)
    return fault(
      'misspelt-export',
      `it exports ${shown(misspelt)}, but the function must be named \`${name}\``,
      misspelt,
    );

  const asClass = others.find(({ kind }) => kind === 'class');
  if (asClass) {
    const message = `it exports the class ${shown(asClass)}, perhaps for an older version of the exercise; this one needs a function \`${name}\``;
    return fault('exports-a-class', message, asClass);
  }
  if (others.length > 0 && others.every((entry) => /^\d+$/.test(entry.name)))
    return fault(
      'missing-export',
      `it exports a list, but the function must be exported by itself, as \`${name}\``,
      callable[0],
    );
  const asValue = others.find((entry) => entry.name === name);
  if (asValue) return fault('export-not-a-function', `the export \`${name}\` is not a function`);
  if (exports.length === 0)
    return fault(
      'no-export',
      `nothing is exported: \`${name}\` needs the word \`export\` in front of it`,
    );
  const listed = exports.slice(0, 5).map(shown).join(', ');
  return fault(
    'missing-export',
    `it exports ${listed}, but no function named \`${name}\``,
    callable[0],
  );
}
