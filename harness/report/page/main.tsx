import type { Report } from '../progress.js';
import { App } from './app.js';
import { show } from './show.js';

show<Report>(
  (results) => <App results={results} />,
  <>
    This report is damaged. Write it again with <code>probemark report</code>.
  </>,
);
