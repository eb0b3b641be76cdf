import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Code } from '#app/card/error-codes';
import { hasShared, sharedPath } from '#app/testing/shared';
import { CALLS } from './calls';

const read = (name) => JSON.parse(readFileSync(sharedPath('abi', name), 'utf8'));

function ourSignature({ params, returns = 'U32', optional = false }) {
  const position = (length) => params.findIndex(([, name]) => name === length);
  return {
    returns,
    optional,
    params: params.map(([type, , direction = 'in', length]) => ({
      type,
      direction,
      length: typeof length === 'string' ? `parameter ${position(length)}` : length,
    })),
  };
}

function vendorSignature({ params, returns, inManual }) {
  const position = (length) => params.findIndex(({ name }) => name === length);
  return {
    returns,
    optional: !inManual,
    params: params.map(({ type, direction, string, lengthParam, fixedLength }) => ({
      type: string && direction === 'in' ? 'PATH' : type.replace('DEVLIST*', 'PDEVLIST'),
      direction,
      length: lengthParam ? `parameter ${position(lengthParam)}` : fixedLength,
    })),
  };
}

describe.skipIf(!hasShared)("against the vendor's ABI", () => {
  it('has all 99 calls of the manual', () => {
    const names = read('functions.json').functions.flatMap(({ name, inManual }) => (inManual ? [name.slice(4)] : []));
    expect(names).toHaveLength(99);
    expect(Object.keys(CALLS)).toEqual(expect.arrayContaining(names));
  });

  it("gives each call the header's signature", () => {
    const { functions } = read('functions.json');
    for (const [name, call] of Object.entries(CALLS)) {
      const theirs = functions.find((candidate) => candidate.name === `Acm_${name}`);
      expect({ name, ...ourSignature(call) }).toEqual({ name, ...vendorSignature(theirs) });
    }
  });

  it('has all 403 result codes', () => {
    const { errors } = read('errors.json');
    expect(errors).toHaveLength(403);
    expect(Code).toEqual(Object.fromEntries(errors.map(({ name, code }) => [name, code])));
  });
});
