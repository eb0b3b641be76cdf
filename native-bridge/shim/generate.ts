import { Code, hex32 } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { CALLS, type Call, type Param } from '../calls';
import { isPointer, type PointerParam } from '../pointers';
import { WIRE } from './wire';

const NOTICE = '/* Generated from native-bridge/calls.ts by `npm run build:shim`. */';
const ENTRIES = Object.entries<Call>(CALLS);

const TYPES = `
typedef uint8_t U8, *PU8;
typedef char I8, *PI8;
typedef uint16_t U16, *PU16;
typedef int16_t I16, *PI16;
typedef uint32_t U32, *PU32;
typedef int32_t I32, *PI32;
typedef float F32, *PF32;
typedef double F64, *PF64;
typedef uintptr_t HAND, *PHAND;
typedef void *PVOID;
typedef int BOOL;

typedef struct {
  U32 dwDeviceNum;
  char szDeviceName[50];
  I16 nNumOfSubdevices;
} DEVLIST, *PDEVLIST;

#ifdef _WIN32
#define ADVMOT_CALL __stdcall
#else
#define ADVMOT_CALL
#endif

#ifndef ADVMOT_EXPORT
#define ADVMOT_EXPORT
#endif`;

function prototype(name: string, { params, returns }: Call): string {
  const list = params.map(([type, param]) => (type === 'PATH' ? `const char *${param}` : `${type} ${param}`));
  return `ADVMOT_EXPORT ${returns ?? 'U32'} ADVMOT_CALL Acm_${name}(${list.join(', ')})`;
}

function publicHeader(): string {
  return `${NOTICE}
#ifndef ADVMOT_H
#define ADVMOT_H

#include <stdint.h>
${TYPES}

#ifdef __cplusplus
extern "C" {
#endif

${ENTRIES.map(([name, call]) => `${prototype(name, call)};`).join('\n')}

#ifdef __cplusplus
}
#endif

/* Property IDs */
${Object.entries(PROPERTIES)
  .map(([name, { id }]) => `#define ${name} ${id}`)
  .join('\n')}

/* Result codes */
${Object.entries(Code)
  .map(([name, code]) => `#define ${name} ${hex32(code)}u`)
  .join('\n')}

#endif
`;
}

function elementCount(params: readonly Param[], [, , , length = 1]: PointerParam): string {
  const counter = params.find(([, name]) => name === length);
  if (!counter) return `${length}`;
  return isPointer(counter) ? `(${length} ? *${length} : 0)` : `(${length} > 0 ? ${length} : 0)`;
}

function argument(params: readonly Param[], param: Param): string {
  const [type, name] = param;
  if (type === 'HAND') return `{ARG_HANDLE, &${name}, 0, false}`;
  if (type === 'PATH') return `{ARG_PATH, (void *)${name}, 0, false}`;
  if (!isPointer(param)) return `{ARG_VALUE, &${name}, sizeof ${name}, false}`;
  const output = param[2] !== 'in';
  if (type === 'PHAND') return `{ARG_HANDLE_POINTER, ${name}, 0, ${output}}`;
  const elementSize = type === 'PVOID' ? '1' : `sizeof *${name}`;
  return `{ARG_MEMORY, ${name}, (uint64_t)${elementCount(params, param)} * ${elementSize}, ${output}}`;
}

function result(name: string, call: Call): string {
  if (call.returns) return 'return code == 1;';
  if (name !== 'GetAvailableDevs') return 'return code;';
  // With no server, this is a computer without cards.
  return `if (code != DeviceDisconnect) return code;
  if (outEntries) *outEntries = 0;
  return SUCCESS;`;
}

function entryPoint(name: string, call: Call): string {
  return `${prototype(name, call)} {
  const Arg args[] = {${call.params.map((param) => argument(call.params, param)).join(', ')}};
  U32 code = forward("${name}", args, ${call.params.length});
  ${result(name, call)}
}`;
}

function entryPoints(): string {
  return `${NOTICE}
#ifdef _WIN32
#define ADVMOT_EXPORT __declspec(dllexport)
#else
#define ADVMOT_EXPORT __attribute__((visibility("default")))
#endif

#include "advmot.h"
#include "forward.h"

${ENTRIES.map(([name, call]) => entryPoint(name, call)).join('\n\n')}
`;
}

function wireHeader(): string {
  const limits = { ...WIRE, MAX_ARGS: Math.max(...ENTRIES.map(([, call]) => call.params.length)) };
  const defines = Object.entries(limits).map(([name, value]) => `#define WIRE_${name} ${value}\n`);
  return `${NOTICE}\n${defines.join('')}`;
}

/** The generated part of the shim's C source, by file name. */
export function generateSources(): Record<string, string> {
  return { 'advmot.h': publicHeader(), 'wire.h': wireHeader(), 'entry-points.c': entryPoints() };
}
