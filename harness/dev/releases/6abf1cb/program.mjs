// A user's program, written against the first release's API.
import { grade } from 'probemark';

const { schemaVersion, seed, submissions } = await grade(['class'], {
  exercise: 'binary-search',
  seed: 7,
});
console.log(schemaVersion, seed);
for (const { name, status, checks, findings, probes, cases } of submissions) {
  const passed = cases.filter((each) => each.status === 'pass').length;
  const worst = status === 'pass' ? probes.at(-1).worst : '-';
  console.log(name, status, checks.answers, findings[0].code, passed, worst);
}
await grade('class', { exercise: 'no-such' }).catch((error) => console.log(error.name));
