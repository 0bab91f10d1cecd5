import type { Node } from '../../languages/syntax.js';
import { compareElements, type Element } from '../../spec/order.js';
import type { Interpreter } from './interpreter.js';
import { areEqual, unmarked } from './operators.js';
import { type Datum, List, LONGEST_TEXT, plainValue, Thing } from './values.js';

function roundedToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** The index of the first item that passes, as read one by one. */
function firstIndex(
  list: List,
  run: Interpreter,
  test: (item: Datum, nth: number) => unknown,
): number {
  for (let nth = 0; nth < list.length && run.spend(); nth++)
    if (test(run.item(list, nth), nth)) return nth;
  return -1;
}

export function itemsOf(list: List, run: Interpreter): Datum[] {
  const items: Datum[] = [];
  firstIndex(list, run, (item) => !items.push(item));
  return items;
}

function changed(name: string, list: List, args: Datum[], run: Interpreter): Datum {
  if (list.isGiven) list.recorder?.change(name);
  const isFront = name === 'shift' || (name === 'pop' && args[0] === 0);
  if (!list.items && (isFront || name === 'pop')) {
    const item = list.length > 0 ? run.item(list, isFront ? 0 : list.length - 1) : undefined;
    list.from += Number(isFront);
    list.length = Math.max(0, list.length - 1);
    return item;
  }
  const [from = 0, count = list.length] = args as number[];
  if (!list.items && name === 'splice' && (from === 0 || from + count >= list.length)) {
    const cut = list.slice(from, Math.min(list.length, from + count));
    list.from += from === 0 ? cut.length : 0;
    list.length -= cut.length;
    return cut;
  }
  list.items ??= itemsOf(list, run);
  const { items } = list;
  run.work += name === 'push' || name === 'pop' ? 0 : items.length;
  let result: Datum = list;
  if (name === 'sort')
    items.sort((a, b) => compareElements(plainValue(a) as Element, plainValue(b) as Element));
  else if (name === 'push') result = items.push(...args);
  else if (name === 'splice') result = List.of(items.splice(from, count));
  else if (name !== 'extend') result = isFront ? items.shift() : items.pop();
  else if (args[0] instanceof List) items.push(...itemsOf(args[0], run));
  list.length = items.length;
  return result;
}

function ofList(name: string, list: List, args: Datum[], run: Interpreter): Datum {
  const [given] = args;
  const called = (item: Datum, nth: number): Datum => run.call(given, [item, nth, list]);
  switch (name) {
    case 'indexOf':
    case 'includes': {
      const index = firstIndex(list, run, (item) => areEqual(item, given, '', run.isStrict));
      if (name === 'includes') return index >= 0;
      return index < 0 && run.isStrict ? run.fail('ValueError') : index;
    }
    case 'findIndex':
      return firstIndex(list, run, called);
    case 'find':
      return list.at(firstIndex(list, run, called));
    case 'lowerBound':
    case 'upperBound': {
      let [low = 0, high = list.length] = args.slice(1) as number[];
      while (low < high && run.spend()) {
        const middle = Math.floor((low + high) / 2);
        if (run.operate(name === 'lowerBound' ? '<' : '<=', run.item(list, middle), given))
          low = middle + 1;
        else high = middle;
      }
      return low;
    }
    case 'some':
      return firstIndex(list, run, called) >= 0;
    case 'every':
      return firstIndex(list, run, (item, nth) => !called(item, nth)) < 0;
    case 'copy':
      return List.of(itemsOf(list, run));
    case 'sorted':
      return changed('sort', List.of(itemsOf(list, run)), [], run);
    case 'map':
    case 'forEach':
      return List.of(itemsOf(list, run).map(called));
    case 'filter':
      return List.of(itemsOf(list, run).filter(called));
    case 'reduce':
      return itemsOf(list, run).reduce(
        (sum, item, nth) => run.call(given, [sum, item, nth]),
        args[1],
      );
    case 'enumerate':
      return new List(list.length, undefined, (nth) => List.of([nth, list.at(nth)]));
    case 'sum':
      return itemsOf(list, run).reduce((sum: number, item) => sum + Number(item), 0);
    case 'min':
    case 'max':
      return Math[name](...(itemsOf(list, run) as number[]));
    default:
      return changed(name, list, args, run);
  }
}

export function builtIn(at: Node, args: Datum[], run: Interpreter): Datum {
  return at.name === 'floor' ? Math.floor(unmarked(args[0] as number)) : rarer(at, args, run);
}

function rarer({ name, value }: Node, args: Datum[], run: Interpreter): Datum {
  const [first] = args;
  const number = first as number;
  switch (name) {
    case 'ceil':
      return Math.ceil(unmarked(number));
    case 'trunc':
      return Math.trunc(unmarked(number));
    case 'round':
      return run.isStrict ? roundedToEven(number) : Math.round(number);
    case 'print':
      return run.nothing;
    case 'error':
      return Thing.of([['message', first ?? '']], `${value}`);
    case 'text':
      return args
        .map((each) => (each instanceof List ? itemsOf(each, run).length : each))
        .join('')
        .slice(0, LONGEST_TEXT);
    case 'isList':
      return first instanceof List;
    case 'isInteger':
      return Number.isInteger(first);
    case 'observe':
      run.observe?.(first);
      return first;
    case 'random':
      return run.random();
    case 'localeCompare':
      return typeof first === 'string'
        ? compareElements(first, `${args[1]}`)
        : run.fail('TypeError');
    case 'number':
      return Number(first);
    case 'divmod':
      return List.of(['//', '%'].map((operator) => run.operate(operator, first, args[1])));
    case 'range': {
      const [from = 0, to = 0, step = 1] = (args.length > 1 ? args : [0, first]) as number[];
      return new List(
        Math.max(0, Math.ceil((to - from) / step)),
        undefined,
        (n) => from + n * step,
      );
    }
  }
  if (first instanceof List) return ofList(name, first, args.slice(1), run);
  if (name === 'copy' && first instanceof Thing) return new List(Number(first.get('length')), []);
  return name in Math ? Math[name as 'min'](...(args as number[])) : run.fail('TypeError');
}
