import { groupBy } from '../../../engine/group-by.js';
import { count } from '../../../engine/text/words.js';
import { listed } from '../choose/no-solution.js';
import { loose, type Student } from '../layouts/student.js';
import { type File, textOf } from '../unpack/tree.js';
import { type PlatformName, parsePlatformName } from './platform-names.js';

type Upload = PlatformName & { file: File };

interface Receipt {
  fullName?: string;
  username?: string;
  /** Each file's name as the student had it, and as Blackboard saved it. */
  files: { original: string; saved: string }[];
}

/** By shape, since the labels are in the course's language. */
function receiptOf(file: File | undefined): Receipt {
  const text = (file ? textOf(file) : '').replaceAll('\r', '').normalize();
  const [, fullName, username] =
    /^[^:\n]+:(.*)\(([^()\n]+)\)\s*$/.exec(text.split('\n', 1)[0] ?? '') ?? [];
  const pairs = text.matchAll(/^[\t ]+[^:\n]+: (.+)\n[\t ]+[^:\n]+: (.+)$/gm);
  return {
    fullName: fullName?.trim(),
    username,
    files: [...pairs].map(([, original = '', saved = '']) => ({
      original: original.trim(),
      saved: saved.trim(),
    })),
  };
}

function isReceipt({ original }: Upload): boolean {
  return original === undefined;
}

/** Files under their students' names. The zip may have mangled a name that the receipt has right. */
function filesOf(uploads: Upload[], receipt: Receipt, strays: File[]): File[] {
  const named = (file: File): string | undefined =>
    receipt.files.find(({ saved }) => saved === file.name)?.original;
  const files = [...uploads.map(({ file }) => file), ...strays];
  const lost = receipt.files.filter(({ saved }) => !files.some(({ name }) => name === saved));
  const isOneMangled = lost.length === 1 && files.filter((file) => !named(file)).length === 1;
  return files.map((file, nth) => ({
    ...file,
    name: named(file) ?? (isOneMangled ? lost[0]?.original : uploads[nth]?.original) ?? file.name,
  }));
}

/** `<assignment>_`, as a receipt shows it, or else as much as every name starts with. */
function assignmentOf(attempts: { id: string; receipt: Receipt }[]): string {
  for (const { id, receipt } of attempts)
    if (receipt.username && id.endsWith(`_${receipt.username}`))
      return id.slice(0, -receipt.username.length);
  const shared = attempts
    .map(({ id }) => id.split('_').slice(0, -1))
    .reduce((a, b) => {
      const parting = a.findIndex((word, nth) => word !== b[nth]);
      return parting < 0 ? a : a.slice(0, parting);
    });
  return shared.map((word) => `${word}_`).join('');
}

/** Each student's latest attempt, and those of `files` that are not Blackboard's. */
export function blackboardStudents(
  files: File[],
  around: string[],
): { students: Student[]; others: File[]; reading?: string } {
  const uploads = files.flatMap((file): Upload[] => {
    const parts = parsePlatformName(file.name);
    return parts?.platform === 'Blackboard' ? [{ ...parts, file }] : [];
  });
  if (uploads.length === 0) return { students: [], others: files };
  const others = new Map(files.map((file) => [file.name, file]));
  for (const { file } of uploads) others.delete(file.name);

  const attempts = groupBy(uploads, ({ id, attempt }) => `${id} ${attempt}`).map((group) => {
    const { id, attempt: time = '', file } = group[0] as Upload;
    const receipt = receiptOf(group.find(isReceipt)?.file);
    const strays = receipt.files.flatMap(({ saved }) => others.get(saved) ?? []);
    for (const { name } of strays) others.delete(name);
    const handedIn = filesOf(
      group.filter((upload) => !isReceipt(upload)),
      receipt,
      strays,
    );
    const work = handedIn.length > 0 ? loose(handedIn) : { ...loose([file]), files: [] };
    return { id, time, receipt, work };
  });
  const assignment = assignmentOf(attempts);
  const repeated: string[] = [];
  const students = groupBy(attempts, ({ id }) => id).map((own): Student => {
    const { id, receipt, work } = own.reduce((a, b) => (b.time > a.time ? b : a));
    const username =
      receipt.username ?? (id.startsWith(assignment) ? id.slice(assignment.length) : id);
    const name = receipt.fullName || username;
    if (own.length > 1) repeated.push(name);
    return { name, id: username, around, work };
  });
  const latest = repeated.length > 0 ? `, taking the latest attempt of ${listed(repeated)}` : '';
  return {
    students,
    others: [...others.values()],
    reading: `${count(attempts.length, 'attempt')} by ${count(students.length, 'student')}${latest}`,
  };
}
