import type { Node, Syntax } from '../../syntax.js';
import { pythonSpelling } from '../spelling.js';

const FUNCTIONS: Record<string, string> = { trunc: 'int', floor: 'int', text: 'str', copy: 'list' };

/** The indentation of one level, as the first block of the file has it. */
function stepIn(text: string): string {
  return /^\w.*:[ \t]*(?:#.*)?\n(?:\s*\n)?([ \t]+)\S/m.exec(text)?.[1] ?? '    ';
}

/** Writes added code with the quotes and indentation of the file's author. */
export function writerFor(text: string): Syntax['write'] {
  const step = stepIn(text);
  const prefersSingle = /["']/.exec(text.replace(/""".*?"""|#[^\n]*/gs, ''))?.[0] === "'";
  const literal = ({ value }: Node): string => {
    const source = pythonSpelling.value(value);
    return prefersSingle && /^"[^"']*"$/.test(source) ? source.replaceAll('"', "'") : source;
  };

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
        return `len(${a})`;
      case 'index':
        return `${a}[${b}]`;
      case 'slice':
        return `${a}[${b}:${c}]`;
      case 'call':
        return `${a}(${parts.slice(1).join(', ')})`;
      case 'entry':
        return `${name}=${a}`;
      case 'built-in':
        return `${name === 'error' ? value : (FUNCTIONS[name] ?? name)}(${parts.join(', ')})`;
      case 'binary': {
        const isIdentity = b === 'None' && (name === '==' || name === '!=');
        return `${a} ${isIdentity ? (name === '==' ? 'is' : 'is not') : name} ${b}`;
      }
      case 'unary':
        return name === 'not' ? `not ${a}` : name + a;
      case 'conditional':
        return `${b} if ${a} else ${c}`;
      case 'assign':
        return value === 'walrus' ? `${a} := ${b}` : `${a} ${name}= ${b}`;
      case 'update':
        return `${a} ${name}= 1`;
      case 'list':
        return value === 'tuple' ? `(${parts.join(', ')})` : `[${parts.join(', ')}]`;
      case 'block': {
        const lines = `\n${(parts.join('\n') || 'pass').replace(/^/gm, step)}`;
        const isForElif = added.parts.length === 1 && added.parts[0]?.value === 'elif';
        return isForElif ? a && `else:${lines}` : lines;
      }
      case 'expression':
      case 'declare':
        return parts.join('\n');
      case 'return':
      case 'break':
        return `${kind}${a && ` ${a}`}`;
      case 'throw':
        return `raise ${a}`;
      case 'if':
        return `if ${a}:${b}${c && (/^el(if|se:)/.test(c) ? `\n${c}` : `\nelse:${c}`)}`;
      case 'loop':
        return `while ${b}:${d}`;
      default:
        return '';
    }
  };
}
