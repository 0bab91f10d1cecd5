import { createRoot } from 'react-dom/client';
import type { Contents } from '../contents.js';
import { App } from './app.js';
import { Grader } from './grading/grader.js';
import { unpack } from './unpack.js';
import { Store } from './work/store.js';

const root = createRoot(document.getElementById('page') as HTMLElement);

async function open(): Promise<void> {
  const contents: Contents = await (await unpack('contents')).json();
  const store = new Store(() => localStorage);
  addEventListener('storage', ({ key }) => store.reread(key));
  addEventListener('beforeunload', (event) => store.hasUnsavedWork && event.preventDefault());
  root.render(<App contents={contents} store={store} grader={new Grader(contents.offersFixes)} />);
}

open().catch(() =>
  root.render(
    <p className="waiting">
      This page is damaged, or this browser is too old for it. Download it again, or open it in a
      newer browser.
    </p>,
  ),
);
