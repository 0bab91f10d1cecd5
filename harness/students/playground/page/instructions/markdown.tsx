import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import { highlightedLines } from '../../../../report/page/parts/highlight.js';

const HIGHLIGHTED = /^(ts|js|typescript|javascript|python)\b/i;
const FOLLOWABLE = /^(https?:\/\/|mailto:)/i;

/** `&amp;` as `&`. The parser is given the one reference, and never any markup. */
function decoded(text: string): string {
  return text.replace(
    /&#?\w+;/g,
    (reference) => new DOMParser().parseFromString(`<p>${reference}`, 'text/html').body.textContent,
  );
}

function nodesOf(tokens: Token[] = []): ReactNode {
  return (tokens as MarkedToken[]).map((token, nth) => (
    <Fragment key={nth}>{nodeOf(token)}</Fragment>
  ));
}

function tableOf({ header, rows }: Tokens.Table): ReactNode {
  const rowOf = (cells: Tokens.TableCell[], key?: number): ReactNode => (
    <tr key={key}>
      {cells.map(({ header: isHeader, align, tokens }, nth) =>
        createElement(
          isHeader ? 'th' : 'td',
          { key: nth, style: { textAlign: align } },
          nodesOf(tokens),
        ),
      )}
    </tr>
  );
  return (
    <table>
      <thead>{rowOf(header)}</thead>
      <tbody>{rows.map(rowOf)}</tbody>
    </table>
  );
}

function codeOf({ text, lang = '' }: Tokens.Code): ReactNode {
  const lines = HIGHLIGHTED.test(lang)
    ? highlightedLines(text, /^python/i.test(lang) ? 'python' : undefined)
    : text.split('\n');
  return (
    <pre>
      {lines.map((line, nth) => (
        <code key={nth}>
          {line}
          {'\n'}
        </code>
      ))}
    </pre>
  );
}

function nodeOf(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'heading':
      // They stand under the page's title and the panel's.
      return createElement(
        `h${Math.min(6, Math.max(3, token.depth + 1))}`,
        {},
        nodesOf(token.tokens),
      );
    case 'paragraph':
      return <p>{nodesOf(token.tokens)}</p>;
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return createElement(token.type, {}, nodesOf(token.tokens));
    case 'br':
    case 'hr':
      return createElement(token.type);
    case 'list':
      return createElement(
        token.ordered ? 'ol' : 'ul',
        { start: token.start || undefined },
        nodesOf(token.items),
      );
    case 'list_item':
      return <li>{nodesOf(token.tokens)}</li>;
    case 'table':
      return tableOf(token);
    case 'code':
      return codeOf(token);
    case 'codespan':
      return <code>{token.text}</code>;
    case 'link':
      if (!FOLLOWABLE.test(token.href)) return nodesOf(token.tokens);
      return (
        <a href={decoded(token.href)} target="_blank" rel="noreferrer">
          {nodesOf(token.tokens)}
        </a>
      );
    case 'image':
      if (token.href.startsWith('data:image/')) return <img src={token.href} alt={token.text} />;
      return <em>[Picture: {token.text || token.href}]</em>;
    case 'text':
      return token.tokens ? nodesOf(token.tokens) : decoded(token.text);
    case 'escape':
      return token.text;
    case 'html':
      return token.raw.replace(/<!--.*?-->/gs, '');
    case 'space':
    case 'def':
      return null;
    default:
      return token.raw;
  }
}

/** A maintainer's Markdown. HTML in it is shown as text, and nothing that it names is fetched. */
export function Markdown({ text }: { text: string }): ReactNode {
  const tokens = Lexer.lex(text.trimStart());
  // The page shows the title already.
  const hasTitle = tokens[0]?.type === 'heading' && tokens[0].depth === 1;
  return nodesOf(tokens.slice(hasTitle ? 1 : 0));
}
