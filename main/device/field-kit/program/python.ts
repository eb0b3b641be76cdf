import { hex32 } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { CALLS, type Call, type CallName, type Param } from '#bridge/calls';
import { DEVLIST_BYTES } from '#bridge/device-list';
import { isPointer } from '#bridge/pointers';
import { axisName } from '../log/entry';
import { commentText, handleText, helperArgs, numbersText, numberText, propertyText, quotedBytes } from './literals';
import { PYTHON_IMPORTS, PYTHON_MAIN, PYTHON_RUNTIME } from './python-runtime';
import type { Program, Step } from './steps';

const USAGE = [
  'Usage: python3 program.py [LIBRARY] [--go-to-start]',
  'For the simulated cards, LIBRARY is out/shim/libadvmot.so, with ADVMOT_SIM_SOCKET set.',
];

const RUNTIME_CALLS = [
  ...(`${PYTHON_RUNTIME}${PYTHON_MAIN}`.match(/(?<=Acm_)[A-Z]\w+/g) ?? []),
  'AxStopDec',
  'GpStopDec',
] as CallName[];

function argument(param: Param, value: unknown): string {
  const [type] = param;
  if (type === 'HAND' || type === 'PHAND') return handleText(value);
  if (type === 'PATH') return `b${quotedBytes(value)}`;
  if (!isPointer(param)) return numberText(value);
  const numbers = numbersText(value);
  return numbers ? `[${numbers}]` : 'None';
}

function* statements(step: Step): Generator<string> {
  if (step.kind === 'set') {
    const property = propertyText(step.property);
    yield `set_property(${PROPERTIES[property].type}, ${handleText(step.handle)}, ${property}, ${numberText(step.value)})`;
  } else if (step.kind === 'helper') yield `${step.name}(${helperArgs(step.args)})`;
  else if (step.kind === 'call') {
    const { params }: Call = CALLS[step.name];
    const listed = (row: unknown[] = []) => params.map((param, index) => argument(param, row[index])).join(', ');
    if (step.rows.length > 1) {
      yield 'for row in [';
      for (const row of step.rows) yield `    (${listed(row)}),`;
      yield ']:';
      yield `    call("Acm_${step.name}", *row)`;
    } else yield `call("Acm_${step.name}", ${listed(step.rows[0])})`;
    if (step.name === 'GpClose') yield `${handleText(step.rows[0]?.[0])}.value = None`;
  } else yield `# ${commentText(step.text)}`;
}

export function* pythonLines({ about, device, axisCount, groups, paths, steps }: Program): Generator<string> {
  const axes = Array.from({ length: axisCount }, (_, axis) => axisName(axis));
  const calls = new Set([...RUNTIME_CALLS, ...steps.flatMap((step) => (step.kind === 'call' ? [step.name] : []))]);
  const properties = new Set(steps.flatMap((step) => (step.kind === 'set' ? [propertyText(step.property)] : [])));
  for (const line of [...about.map(commentText), '', ...USAGE]) yield `# ${line}`.trimEnd();
  yield '';
  yield PYTHON_IMPORTS;
  yield '';
  yield 'SIGNATURES = {';
  for (const name of [...calls].sort())
    yield `    "Acm_${name}": [${CALLS[name].params.map(([type]) => type).join(', ')}],`;
  yield '}';
  yield `DEVLIST_BYTES = ${DEVLIST_BYTES}`;
  for (const name of properties) yield `${name} = ${PROPERTIES[name].id}`;
  yield '';
  yield `DEVICE_NUMBER = ${hex32(device)}`;
  for (const name of ['device', ...axes, ...groups, ...paths]) yield `${name} = HAND()`;
  yield `axes = [${axes.join(', ')}]`;
  yield `groups = [${groups.join(', ')}]`;
  yield '';
  yield PYTHON_RUNTIME;
  yield '\n';
  yield 'def run():';
  for (const [index, step] of steps.entries()) {
    if (step.kind === 'heading' && index > 0) yield '';
    for (const line of statements(step)) yield `    ${line}`;
  }
  yield '\n';
  yield PYTHON_MAIN;
}
