import { AxisFunction } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { AXIS_PROPERTIES, PROPERTIES, type AxisProperty, type Property } from '#app/card/properties';
import type { Driver } from '../../driver';
import type { Axis } from '../axis/axis';
import type { Host } from '../host';
import { axisProperties } from '../properties/axis';
import { deviceProperties } from '../properties/device';

const AXIS_NAMES = Object.keys(AXIS_PROPERTIES) as AxisProperty[];

function byKeys(keys: string): AxisProperty[] {
  return keys.split(/\s+/).flatMap((key) => AXIS_NAMES.filter((name) => PROPERTIES[name].key === key));
}

/** The order in which the vendor's driver sets them. Models without compare skip the first list. */
const FULL_MODELS_ONLY = byKeys(`CmpSrc CmpMethod CmpPulseLogic CmpPulseWidth CmpPulseMode CmpEnable LatchLogic LatchEn
  CamDOLoLimit CamDOHiLimit CamDoCmpSrc CamDoLogic CamDoEnable SimStartSource ModuleRange PelToleranceEnable
  PelToleranceValue SwPelToleranceEnable SwPelToleranceValue MelToleranceEnable MelToleranceValue SwMelToleranceEnable
  SwMelToleranceValue CmpPulseWidthEx ALMFilterTime LMTPFilterTime LMTNFilterTime IN1FilterTime IN2FilterTime
  ORGFilterTime IN4FilterTime IN5FilterTime LatchBufMinDist LatchBufEventNum LatchBufSource LatchBufAxisID LatchBufEdge
  LatchBufEnable`);
const ALL_MODELS = byKeys(`PlsPerUnit GenDoEnable PlsInMde PlsInLogic PlsInMaxFreq PlsOutMde AlmLogic AlmReact AlmEnable
  InpLogic InpEnable ErcLogic ErcEnMde ElLogic ElReact ElEnable SwMelReact SwPelReact SwMelValue SwPelValue SwMelEnable
  SwPelEnable OrgLogic OrgReact EzLogic HomeModeEx HomeExSwitchMode HomeResetEnable BacklashPulses BacklashVel
  BacklashEnable ExtPulseNum ExtPulseInMode ExtPresetNum IN1StopLogic IN1StopReact IN1StopEnable IN2StopLogic
  IN2StopReact IN2StopEnable IN4StopLogic IN4StopReact IN4StopEnable IN5StopLogic IN5StopReact IN5StopEnable
  HomeOffsetDistance HomeOffsetVel MaxVel MaxAcc MaxDec HomeCrossDis VelHigh VelLow Dec Acc`);

/** A value of the device, or of an axis. What the file lacks is 0, which is why the utility's readers do not serve. */
type Reader = (property: Property, axis?: number) => number;

const HEAD_BYTES = 16;
const AXIS_BYTES = 440;

function binaryReader(file: Buffer, axes: number): Reader {
  const bytes = Buffer.concat([file], HEAD_BYTES + axes * AXIS_BYTES);
  return ({ type, bin2014 = 0 }, axis) => {
    const offset = bin2014 + (axis === undefined ? 0 : HEAD_BYTES + axis * AXIS_BYTES);
    if (type === 'F64') return bytes.readDoubleLE(offset);
    return type === 'I32' ? bytes.readInt32LE(offset) : bytes.readUInt32LE(offset);
  };
}

/** As Windows reads an INI file: in any letter case, the first of two equal keys, a number up to its first foreign character. */
function textReader(file: Buffer): Reader {
  const values = new Map<string, string>();
  let section = '';
  for (const line of file.toString('latin1').toLowerCase().split('\n')) {
    const text = line.trim();
    const equals = text.indexOf('=');
    if (text.startsWith('[')) section = (text.slice(1).split(']')[0] ?? '').trim();
    else if (equals > 0) {
      const key = `${section}/${text.slice(0, equals).trim()}`;
      if (!values.has(key)) values.set(key, text.slice(equals + 1));
    }
  }
  return ({ type, key = '' }, axis) => {
    // The vendor's driver takes the origin's reaction from the key of its logic.
    const read = key === 'OrgReact' ? 'OrgLogic' : key;
    const text = values.get(`${axis === undefined ? 'device' : `axis ${axis}`} config/${read.toLowerCase()}`) ?? '';
    if (type === 'F64') return Number.parseFloat(text) || 0;
    const whole = Number.parseInt(text, 10);
    return type === 'I32' ? whole | 0 : whole >>> 0;
  };
}

/** The first refusal ends the axis, and leaves it partly set. */
function loadAxis(axis: Axis, read: Reader): number {
  const access = axisProperties(axis);
  const full = axis.card.description.axisFunctions & AxisFunction.Compare;
  for (const name of full ? [...FULL_MODELS_ONLY, ...ALL_MODELS] : ALL_MODELS) {
    const refusal = access.refusal(name) || access.set(name, read(PROPERTIES[name], axis.index));
    if (refusal) return refusal;
  }
  return Code.SUCCESS;
}

export function configCalls(host: Host) {
  return {
    DevLoadConfig: host.onCardSlow(async (card, path) => {
      const file = await host.readFile(path);
      if (!file) return Code.OpenFileFailed;
      // As the vendor's driver does, it looks for ".bin" anywhere in the path and answers for the last axis alone.
      const read = path.includes('.bin') ? binaryReader(file, card.axes.length) : textReader(file);
      for (const name of ['CFG_DevEmgLogic', 'CFG_DevEmgFilterTime'] as const) {
        deviceProperties(card).set(name, read(PROPERTIES[name]));
      }
      return card.axes.map((axis) => loadAxis(axis, read)).at(-1) ?? Code.SUCCESS;
    }),
  } satisfies Partial<Driver>;
}
