import {
  apply,
  getOwnPropertyDescriptor,
  hasOwn,
  inherits,
  isArray,
  isObject,
  keys,
  nativeString,
  quote,
} from './intrinsics.js';
import { viewOf } from './probe-array.js';

const SHOWN_ITEMS = 20;
const ERROR = Error.prototype;
const COLLECTIONS = [
  { name: 'Map', prototype: Map.prototype, forEach: Map.prototype.forEach },
  { name: 'Set', prototype: Set.prototype, forEach: Set.prototype.forEach },
] as const;

export function isError(value: unknown): value is Error {
  return inherits(value, ERROR);
}

/** A value much as Node would log it. Showing an instrumented array is not a read. */
export function inspect(value: unknown, depth = 0): string {
  if (typeof value === 'string') return depth === 0 ? value : quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[Function]';
  if (!isObject(value)) return nativeString(value);
  if (isError(value)) return `${value.name}: ${value.message}`;
  if (depth > 2) return isArray(value) ? '[Array]' : '[Object]';

  const view = viewOf(value);
  if (view !== null) return `[${list(view.length, (i) => inspect(view.peek(i), depth + 1))}]`;
  if (isArray(value)) return `[${list(value.length, (i) => inspectOwn(value, i, depth))}]`;
  for (let i = 0; i < COLLECTIONS.length; i++) {
    const { name, prototype, forEach } = COLLECTIONS[i as 0 | 1];
    if (!inherits(value, prototype)) continue;
    let items = '';
    const add = (item: unknown, key: unknown): void => {
      if (items.length > 500) return;
      const label = name === 'Map' ? `${inspect(key, depth + 1)} => ` : '';
      items += `${items && ', '}${label}${inspect(item, depth + 1)}`;
    };
    apply(forEach, value, [add]);
    return `${name} { ${items} }`;
  }
  const names = keys(value);
  const entry = (i: number): string =>
    `${names[i]}: ${inspectOwn(value, names[i] as string, depth)}`;
  return names.length === 0 ? '{}' : `{ ${list(names.length, entry)} }`;
}

function inspectOwn(holder: object, key: PropertyKey, depth: number): string {
  const descriptor = getOwnPropertyDescriptor(holder, key);
  if (descriptor === undefined) return '<empty>';
  return hasOwn(descriptor, 'value') ? inspect(descriptor.value, depth + 1) : '[Getter]';
}

function list(length: number, show: (index: number) => string): string {
  let text = '';
  for (let i = 0; i < length && i < SHOWN_ITEMS; i++) text += `${i > 0 ? ', ' : ''}${show(i)}`;
  return length > SHOWN_ITEMS ? `${text}, … ${length - SHOWN_ITEMS} more` : text;
}

/** One line of `console.log`, with format codes such as `%s` filled in. */
export function formatLog(args: unknown[]): string {
  let line = '';
  let next = 0;
  const template = args.length > 1 ? args[0] : undefined;
  if (typeof template === 'string' && template.length < 1000) {
    next = 1;
    for (let i = 0; i < template.length; i++) {
      const code = template[i] === '%' && i + 1 < template.length ? template[i + 1] : '';
      const fills = code === 's' || code === 'd' || code === 'i' || code === 'f' || code === 'o';
      if (fills && next < args.length) {
        line += inspect(args[next++]);
        i++;
      } else line += template[i];
    }
  }
  for (; next < args.length; next++) line += `${next > 0 ? ' ' : ''}${inspect(args[next])}`;
  return line;
}
