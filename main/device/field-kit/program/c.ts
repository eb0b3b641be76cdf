import { hex32 } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { CALLS, type Call, type CallName, type Param } from '#bridge/calls';
import { isPointer } from '#bridge/pointers';
import { axisName, type LoggedArgs } from '../log/entry';
import { C_INCLUDES, C_MAIN, C_RUNTIME } from './c-runtime';
import { commentText, handleText, helperArgs, numbersText, numberText, propertyText, quotedBytes } from './literals';
import type { Program, Step } from './steps';

const USAGE = [
  'Against the simulated cards, with ADVMOT_SIM_SOCKET set:',
  '  cc program.c -I out/shim -L out/shim -ladvmot -o program',
  '  LD_LIBRARY_PATH=out/shim ./program [--go-to-start]',
];

const isHandle = ([type]: Param) => type === 'HAND' || type === 'PHAND';
const elementOf = ([type]: Param) => (type === 'PVOID' ? 'U8' : type.slice(1));

function argument(param: Param, value: unknown): string {
  const [type] = param;
  if (isHandle(param)) return `${type === 'PHAND' ? '&' : ''}${handleText(value)}`;
  if (type === 'PATH') return quotedBytes(value);
  if (!isPointer(param)) return numberText(value);
  const numbers = numbersText(value);
  return numbers ? `(${elementOf(param)}[]){${numbers}}` : 'NULL';
}

/** Many calls of one kind become a table and a loop. */
function* table(name: CallName, params: readonly Param[], rows: LoggedArgs[]): Generator<string> {
  const [first = []] = rows;
  const columns = [...params.entries()].filter(([, param]) => !isHandle(param));
  const fields = columns.map(([index, param]) =>
    isPointer(param) ? `${elementOf(param)} ${param[1]}[${[first[index]].flat().length}];` : `${param[0]} ${param[1]};`,
  );
  yield '{';
  yield `  static struct { ${fields.join(' ')} } rows[] = {`;
  for (const row of rows) {
    const cells = columns.map(([at, param]) => (isPointer(param) ? `{${numbersText(row[at])}}` : numberText(row[at])));
    yield `    {${cells.join(', ')}},`;
  }
  const args = params.map((param, index) => (isHandle(param) ? argument(param, first[index]) : `rows[i].${param[1]}`));
  yield '  };';
  yield '  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)';
  yield `    CHECK(Acm_${name}(${args.join(', ')}));`;
  yield '}';
}

function* statements(step: Step): Generator<string> {
  if (step.kind === 'set') {
    const property = propertyText(step.property);
    yield `SET(${PROPERTIES[property].type}, ${handleText(step.handle)}, ${property}, ${numberText(step.value)});`;
  } else if (step.kind === 'helper') yield `${step.name}(${helperArgs(step.args)});`;
  else if (step.kind === 'call') {
    const { params }: Call = CALLS[step.name];
    const [args = []] = step.rows;
    if (step.rows.length > 1) yield* table(step.name, params, step.rows);
    else yield `CHECK(Acm_${step.name}(${params.map((param, index) => argument(param, args[index])).join(', ')}));`;
    if (step.name === 'GpClose') yield `${handleText(args[0])} = 0;`;
  } else yield `/* ${commentText(step.text)} */`;
}

export function* cLines({ about, device, axisCount, groups, paths, steps }: Program): Generator<string> {
  const axes = Array.from({ length: axisCount }, (_, axis) => axisName(axis));
  const addresses = (names: string[]) => names.map((name) => `&${name}`).join(', ') || 'NULL';
  yield '/*';
  for (const line of [...about.map(commentText), '', ...USAGE]) yield ` * ${line}`.trimEnd();
  yield ' */';
  yield C_INCLUDES;
  yield '';
  yield `#define DEVICE_NUMBER ${hex32(device)}u`;
  yield `enum { AXIS_COUNT = ${axisCount}, GROUP_COUNT = ${groups.length} };`;
  yield `static HAND ${['device', ...axes, ...groups, ...paths].join(', ')};`;
  yield `static HAND *const axes[] = {${addresses(axes)}};`;
  yield `static HAND *const groups[] = {${addresses(groups)}};`;
  yield '';
  yield C_RUNTIME;
  yield '';
  yield 'static void run(void) {';
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'heading' && index > 0) yield '';
    for (const line of statements(step)) yield `  ${line}`;
  }
  yield '}';
  yield '';
  yield C_MAIN;
}
