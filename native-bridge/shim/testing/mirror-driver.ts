import { CALLS } from '../../calls';

/** What the mirror writes to the nth element of an output, which every element type can hold. */
export const mirroredOutput = (argument, element) => 100 + ((argument * 7 + element) % 27);

/** A driver that keeps a copy of the last call's arguments, fills every output, and answers with a warning. */
export function createMirror() {
  let lastCall;
  let lastHandle = 0n;
  const methods = Object.entries(CALLS).map(([name, { params, returns }]) => {
    const method = (...args) => {
      lastCall = { name, args: structuredClone(args) };
      params.forEach(([type, , direction = 'in'], index) => {
        if (direction === 'in') return;
        if (type === 'PHAND') args[index].fill(++lastHandle);
        else args[index].set(args[index].map((_, element) => mirroredOutput(index, element)));
      });
      return returns ? 1 : 0x10000000 + Object.keys(CALLS).indexOf(name);
    };
    return [name, method];
  });
  return { driver: Object.fromEntries(methods), lastCall: () => lastCall };
}
