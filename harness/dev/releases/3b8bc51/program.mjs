// A user's program, written against this release's API.
import { grade } from 'probemark';

const download = await grade('class', { exercise: 'binary-search' });
console.log(download.schemaVersion, download.seed);
for (const { id, late = false, status, score } of download.submissions)
  console.log(id, late, status, score);

const own = await grade(['own-shapes'], { asWritten: true, seed: 7 });
for (const { name, status, gradedAs, findings } of own.submissions) {
  const { line, fix } = findings.find(({ severity }) => severity === 'fail') ?? {};
  console.log(name, status, gradedAs.function, line, fix?.passes, fix?.edits[0].before.trim());
}

const chosen = await grade('own-shapes/two-functions.js', { function: 'linearSearch' });
console.log(chosen.submissions[0].checks.answers, chosen.submissions[0].findings[0].code);

await grade('class', { function: 7 }).catch((error) => console.log(error.name));
