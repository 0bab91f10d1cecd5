import { Marked } from 'marked';
import { Prism } from 'prism-react-renderer';

const FOLLOWABLE = /^(https?:\/\/|mailto:)/i;

/** A reference such as `&amp;` stays one. */
function escaped(text: string): string {
  return text.replace(/[<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}

const marked = new Marked({
  walkTokens(token) {
    // They stand under the page's title and the panel's.
    if (token.type === 'heading') token.depth = Math.min(6, Math.max(3, token.depth + 1));
    // After a tag such as `<pre>`, text would pass as HTML.
    if (token.type === 'text') token.escaped = false;
  },
  renderer: {
    html: ({ raw }) => escaped(raw.replace(/<!--.*?-->/gs, '')),
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      if (!FOLLOWABLE.test(href)) return text;
      return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${text}</a>`;
    },
    image({ href, text }) {
      if (href.startsWith('data:image/'))
        return `<img src="${escaped(href)}" alt="${escaped(text)}">`;
      return `<em>[Picture: ${escaped(text || href)}]</em>`;
    },
    code({ text, lang = '' }) {
      const [name = ''] = /^(ts|js|typescript|javascript|python)\b/.exec(lang.toLowerCase()) ?? [];
      const html = Prism.highlight(text, Prism.languages[name] ?? {}, name);
      return `<pre><code>${html.replaceAll(/<span class="token ([\w-]+)[^"]*/g, '<span data-token="$1')}</code></pre>`;
    },
  },
});

/** A maintainer's Markdown. HTML in it is shown as text, and nothing that it names is fetched. */
export function instructionsHtml(markdown: string): string {
  // The page shows the title already.
  return marked.parse(markdown.replace(/^\s*(# .*|.+\n=+\n)/, ''), { async: false });
}
