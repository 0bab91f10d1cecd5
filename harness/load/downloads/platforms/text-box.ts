import { candidatesIn } from '../choose/candidates.js';
import { loose, type Student } from '../layouts/student.js';
import { isZip } from '../unpack/file-kinds.js';
import type { Staging } from '../unpack/staging.js';
import { filesBelow, textOf } from '../unpack/tree.js';
import { parsePlatformName } from './platform-names.js';

/** Code in a student's text box becomes their work, unless they handed in code as a file. */
export async function withTypedCode(
  student: Student,
  staging: Staging,
  remark: (text: string) => void,
): Promise<Student> {
  const { textBox, work, name } = student;
  if (!textBox) return student;
  const { isTypedPython, typedCode } = await import('./typed-code.js');
  const code = typedCode(textOf(textBox), parsePlatformName(textBox.name)?.platform === 'Canvas');
  if (code === undefined) return student;
  if (candidatesIn(work).length > 0 || filesBelow(work).some((file) => isZip(file.name))) {
    remark(`${name} has code both in a file and in the text box; the file is graded`);
    return student;
  }
  // TypeScript takes JavaScript too.
  const typed = `typed-in.${isTypedPython(code) ? 'py' : 'ts'}`;
  const file = { name: typed, shown: textBox.shown, path: staging.write(typed, code) };
  return { ...student, work: loose([file]) };
}
