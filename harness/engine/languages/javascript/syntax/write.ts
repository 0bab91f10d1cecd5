import { sourceOf } from '../../../spec/source-of.js';
import type { Node, Syntax } from '../../syntax.js';

const OPERATORS: Record<string, string> = {
  and: '&&',
  or: '||',
  not: '!',
  '==': '===',
  '!=': '!==',
};

/** Writes added code with the semicolons, quotes and indentation of the file's author. */
export function writerFor(text: string): Syntax['write'] {
  const end = /;[ \t]*(\/\/.*)?$/m.test(text) ? ';' : '';
  const step = /^(\t| {2,4})\S/m.exec(text)?.[1] ?? '  ';
  const literal = ({ value }: Node): string =>
    typeof value === 'string' && !text.includes('"') && !value.includes("'")
      ? sourceOf(value).replaceAll('"', "'")
      : typeof value === 'string'
        ? sourceOf(value)
        : `${value}`;

  return (added, parts) => {
    const { kind, name, value } = added;
    const [a = '', b = '', c = '', d = ''] = parts;
    switch (kind) {
      case 'literal':
        return literal(added);
      case 'name':
        return name;
      case 'field':
        return `${a}.${name}`;
      case 'length':
        return `${a}.length`;
      case 'index':
        return `${a}[${b}]`;
      case 'slice':
        return `${a}.slice(${b || 0}${c && `, ${c}`})`;
      case 'call':
        return `${name === 'NewExpression' ? 'new ' : ''}${a}(${parts.slice(1).join(', ')})`;
      case 'built-in':
        return `${name === 'error' ? `new ${value}` : `Math.${name}`}(${parts.join(', ')})`;
      case 'binary':
        if (name === '//') return `Math.floor(${a} / ${b})`;
        return `${a} ${(value !== 'loose' && OPERATORS[name]) || name} ${b}`;
      case 'unary':
        return `${OPERATORS[name] ?? name}${a}`;
      case 'conditional':
        return `${a} ? ${b} : ${c}`;
      case 'assign':
        return `${a} ${name}= ${b}`;
      case 'update':
        return value ? a + name + name : name + name + a;
      case 'list':
        return `[${parts.join(', ')}]`;
      case 'block':
        return parts.length === 0 ? '{}' : `{\n${parts.join('\n').replace(/^/gm, step)}\n}`;
      case 'expression':
        return a + end;
      case 'declare':
        return `${name} ${parts.join(', ')}${end}`;
      case 'return':
      case 'throw':
      case 'break':
        return `${kind}${a && ` ${a}`}${end}`;
      case 'if':
        return `if (${a}) ${b}${c && `${b.endsWith('}') ? ' ' : '\n'}else ${c}`}`;
      case 'loop':
        return `while (${b}) ${d}`;
      default:
        return '';
    }
  };
}
