import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { translate } from '#locales/translate';
import { LANGUAGES } from '../languages';
import { describeError } from '../message';
import { hasShared, sharedPath } from '../testing/shared';
import { DriverError, explainCode } from './driver-error';
import { Code, hex32 } from './error-codes';

const english = (code) => translate('en', explainCode(code));

describe('explainCode', () => {
  it('gives the cause, the remedy, the name and the number', () => {
    expect(english(0x80002004)).toBe(
      'The drive signals an alarm. Clear it at the drive, then reset the error. [AlarmHappened, 0x80002004]',
    );
  });

  it('names every code in every language', () => {
    for (const [name, code] of Object.entries(Code)) {
      for (const language of LANGUAGES) {
        const text = translate(language, explainCode(code));
        expect(text).toContain(name);
        expect(text).toContain(hex32(code));
        expect(text).not.toContain('{');
      }
    }
  });

  it('gives a code and its Dsp_ twin the same advice', () => {
    const twins = Object.keys(Code).filter((name) => `Dsp_${name}` in Code);
    expect(twins).toContain('InvalidAxState');
    for (const name of twins) {
      expect(explainCode(Code[`Dsp_${name}`]).params.advice).toEqual(explainCode(Code[name]).params.advice);
    }
  });

  it('gives only the name of a code of other cards, and only the number of an unknown one', () => {
    expect(english(0x80000047)).toBe('AmnetRingUsed (0x80000047)');
    expect(english(0x83000001)).toBe('Unknown driver code 0x83000001');
  });

  it.skipIf(!hasShared)('has advice for each code in the manual, but those of AMONet rings', () => {
    const { errors } = JSON.parse(readFileSync(sharedPath('abi/errors.json'), 'utf8'));
    const bare = errors.filter(({ code, inManual }) => inManual && code && !explainCode(code).params.advice);
    expect(bare.map(({ name }) => name).filter((name) => !/Ring|^(Invalid|No)?Slave|^MasterDev/.test(name))).toEqual(
      [],
    );
  });
});

describe('DriverError', () => {
  it('names the call and keeps the code unsigned', () => {
    const error = new DriverError('AxMoveRel', 0x8000002a | 0);
    expect(error.code).toBe(0x8000002a);
    expect(translate('en', describeError(error))).toMatch(/^Acm_AxMoveRel failed: .+\[InvalidAxState, 0x8000002A\]$/);
  });
});
