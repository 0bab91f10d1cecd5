import { useDidUpdate } from '@mantine/hooks';
import { lazy, type ReactNode, Suspense, useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import type { SearchContract } from '../../../engine/searches/make-search.js';
import { useAddress } from '../../../report/page/address.js';
import { Theme } from '../../../report/page/parts/theme.js';
import type { Contents, Task } from '../contents.js';
import type { Grader } from './grading/grader.js';
import { addressOf, LESSON_ADDRESS, OVERVIEW_ADDRESS } from './navigation/address.js';
import { Overview } from './navigation/overview.js';
import { TopBar } from './navigation/top-bar.js';
import { HandIn } from './work/hand-in.js';
import { Store } from './work/store.js';
import type { Playground } from './work/work.js';
import { checkWork } from './work/work.js';
import { Workbench } from './workbench.js';

const Lesson = lazy(async () => ({ default: (await import('./lesson/lesson.js')).Lesson }));

/** A newcomer begins with the lesson, and anyone else at the first exercise that has not passed. */
function homeOf(tasks: Task[], store: Store): string {
  if (!tasks.some(({ id }) => store.read(id).work)) return LESSON_ADDRESS;
  const open = tasks.find((task) => !task.asWritten && !store.read(task.id).work?.passed);
  return open ? addressOf(open) : OVERVIEW_ADDRESS;
}

function App(playground: Playground): ReactNode {
  const { tasks, store } = playground;
  useSyncExternalStore(store.subscribe, store.revision);
  const [home] = useState(() => homeOf(tasks, store));
  const [openings, setOpenings] = useState(0);
  const asked = useAddress();
  const isKnown = [LESSON_ADDRESS, OVERVIEW_ADDRESS, ...tasks.map(addressOf)].includes(asked);
  const address = isKnown ? asked : home;
  const task = tasks.find((each) => addressOf(each) === address);
  const isLesson = address === LESSON_ADDRESS;

  useDidUpdate(() => {
    document.querySelector('h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [address]);

  return (
    <Theme>
      <TopBar
        {...playground}
        task={task}
        title={task?.title ?? (isLesson ? 'First lesson' : 'Exercises')}
      >
        <HandIn {...playground} current={task} onOpened={() => setOpenings(openings + 1)} />
      </TopBar>
      <main>
        {task ? (
          <Workbench key={task.id} {...playground} task={task} openings={openings} />
        ) : isLesson ? (
          <Suspense>
            {/* The last task is for any search, and so has the plain rule. */}
            <Lesson contract={tasks.at(-1)?.exercise as SearchContract} first={tasks[0] as Task} />
          </Suspense>
        ) : (
          <Overview tasks={tasks} store={store} />
        )}
      </main>
    </Theme>
  );
}

export function showApp(element: HTMLElement, { tasks, language }: Contents, grader: Grader): void {
  const store = new Store(() => localStorage, language);
  addEventListener('storage', ({ key }) => store.reread(key));
  addEventListener('beforeunload', (event) => store.hasUnsavedWork && event.preventDefault());
  createRoot(element).render(<App {...{ tasks, store, grader }} />);
  checkWork({ tasks, store, grader });
}
