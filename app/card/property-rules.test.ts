import { expect, test } from 'vitest';
import { allowedOptions, allowedRange, hasFeature, isPlaceholder, propertyFault } from './property-rules';

const AXIS = {
  CFG_AxPPU: 100,
  FT_AxMaxVel: 5_000_000,
  CFG_AxMaxVel: 50_000,
  PAR_AxVelHigh: 80,
  FT_AxPulseOutModeMap: 63,
  FT_AxErcEnableModeMap: 1,
  FT_AxExtDriveMap: 29,
};

test('a maximum runs from one pulse to the card’s limit, in units', () => {
  expect(allowedRange('CFG_AxMaxVel', AXIS)).toEqual({ min: 0.01, max: 50_000 });
});

test('options and properties follow the feature maps', () => {
  const values = (name) => allowedOptions(name, AXIS).map(({ value }) => value);
  expect(values('CFG_AxPulseOutMode')).toEqual([1, 2, 4, 8, 16, 32]);
  expect(values('CFG_AxErcEnableMode')).toEqual([0, 1]);
  expect([hasFeature('CFG_AxExtSelEnable', AXIS), hasFeature('CFG_AxExtPulseNum', AXIS)]).toEqual([false, true]);
});

test.each([
  ['PAR_AxVelLow', 80, undefined],
  ['PAR_AxVelLow', 0, undefined],
  ['PAR_AxVelLow', 81, 'property.aboveCeiling'],
  ['PAR_AxVelHigh', 0, 'number.aboveRange'],
  ['PAR_AxAcc', 0, 'number.aboveRange'],
  ['PAR_AxAcc', NaN, 'number.aboveRange'],
  ['PAR_AxJerk', 2, 'property.notAnOption'],
  ['CFG_AxPPU', 0, 'number.wholeRange'],
  ['CFG_AxPPU', 1.5, 'number.wholeRange'],
  ['CFG_AxModuleRange', 10_001, 'property.notAMultiple'],
  ['CFG_AxSwMelValue', -2_147_483_647, undefined],
  ['CFG_AxPhyID', 1, 'property.readOnly'],
])('%s = %d: %s', (name, value, key) => {
  expect(propertyFault(name, value, AXIS)?.key).toBe(key);
});

test('2 is a placeholder for a switch, but a real pulse-input mode', () => {
  expect([isPlaceholder('CFG_AxCmpEnable', 2), isPlaceholder('CFG_AxPulseInMode', 2)]).toEqual([true, false]);
});
