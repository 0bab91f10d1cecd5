/** An address in CPython's memory. 0 stands for a raised exception. */
export type Pointer = number;

/** What the engine uses of the module. The build drops every other export. */
export const FUNCTIONS = [
  'malloc',
  'free',
  'Py_DecRef',
  'Py_IncRef',
  'PyBool_FromLong',
  'PyErr_Clear',
  'PyErr_Occurred',
  'PyErr_Print',
  'PyErr_SetNone',
  'PyFloat_AsDouble',
  'PyFloat_FromDouble',
  'PyImport_AddModule',
  'PyLong_FromDouble',
  'PyLong_FromLong',
  'PyObject_GetAttrString',
  'PyObject_Vectorcall',
  'PyTuple_New',
  'PyTuple_SetItem',
  'PyUnicode_AsUTF8',
  'PyUnicode_FromString',
] as const;

export const GLOBALS = [
  '__stack_pointer',
  '__stack_low',
  '__stack_high',
  '_Py_NoneStruct',
  'PyExc_KeyboardInterrupt',
  'PyLong_Type',
] as const;

export type Exports = Record<(typeof FUNCTIONS)[number], (...args: number[]) => number> &
  Record<(typeof GLOBALS)[number], { value: Pointer }> & {
    memory: WebAssembly.Memory;
    __indirect_function_table: WebAssembly.Table;
  };
