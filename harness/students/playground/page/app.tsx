import { MantineProvider } from '@mantine/core';
import { useColorScheme, useDidUpdate } from '@mantine/hooks';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useAddress } from '../../../report/page/address.js';
import type { Contents, Task } from '../contents.js';
import type { Grader } from './grading/grader.js';
import { addressOf, Navigation } from './navigation.js';
import type { Store } from './work/store.js';
import { Workbench } from './workbench.js';

interface Props {
  contents: Contents;
  store: Store;
  grader: Grader;
}

export function App({ contents: { tasks }, store, grader }: Props): ReactNode {
  const scheme = useColorScheme(undefined, { getInitialValueInEffect: false });
  useSyncExternalStore(store.subscribe, store.revision);
  const address = useAddress();
  const task = tasks.find((each) => addressOf(each) === address) ?? (tasks[0] as Task);
  const passed = tasks.filter(({ id, asWritten }) => !asWritten && store.read(id).work?.passed);

  useDidUpdate(() => {
    // The arrow keys move through a closed list, and would stop doing so if it lost the focus.
    if (!document.activeElement?.matches('select'))
      document.querySelector('h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [task]);

  return (
    <MantineProvider forceColorScheme={scheme} withCssVariables={false} withGlobalClasses={false}>
      <Navigation tasks={tasks} current={task} passed={passed} />
      <main>
        <Workbench
          key={task.id}
          task={task}
          next={tasks[tasks.indexOf(task) + 1]}
          store={store}
          grader={grader}
        />
      </main>
    </MantineProvider>
  );
}
