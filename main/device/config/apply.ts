import { axesIn, hasSettings, type Config } from '#app/config/config';
import { planConfig, type AxisMap, type ConfigPlan } from '#app/config/plan';
import type { AppliedConfig, BackupReason } from '#app/contract/config';
import { describeError, Problem } from '#app/message';
import type { Api } from '../api';
import { requireNoSlave } from '../axis/couplings';
import { requireAtRest, requireCardAtRest } from '../axis/guards';
import type { Card } from '../cards/card';
import type { Context } from '../context';
import { backUpCard } from './backups';
import { readCardValues } from './read';
import { writeOrRestore } from './write';

/** What a slave's position depends on, of its master's settings. */
const COUNTING_KEYS = [
  'PlsPerUnit',
  'PPUDenominator',
  'ModuleRange',
  'PlsInMde',
  'PlsInLogic',
  'PlsOutMde',
  'PulseOutReverse',
];

interface Load {
  config: Config;
  axisMap?: AxisMap | undefined;
}

function requireNoFaults({ faults }: ConfigPlan): void {
  const [cause] = faults;
  if (!cause) return;
  throw new Problem(faults.length > 1 ? 'config.refusedMany' : 'config.refused', { cause, count: faults.length });
}

export async function previewConfig(api: Api, card: Card, { config, axisMap }: Load): Promise<ConfigPlan> {
  const { plan } = planConfig(await readCardValues(api, card), config, axisMap);
  try {
    requireCardAtRest(api, card);
    return plan;
  } catch (error) {
    return { ...plan, faults: [describeError(error), ...plan.faults] };
  }
}

export async function loadConfig(
  context: Context,
  card: Card,
  { config, axisMap, reason }: Load & { reason: BackupReason },
  signal: AbortSignal,
): Promise<AppliedConfig> {
  const { api } = context;
  requireCardAtRest(api, card);
  const before = await readCardValues(api, card);
  const { plan, targets } = planConfig(before, config, axisMap);
  requireNoFaults(plan);
  const backup = await backUpCard(context, card, reason, before);
  signal.throwIfAborted();
  // Another program may have started an axis while the backup was written.
  requireCardAtRest(api, card);
  await writeOrRestore(api, card, before, targets);
  return { plan, backup };
}

/** Changes a few settings, as safely as a load but with no backup. Only the axes that they affect need rest. */
export async function editConfig(api: Api, card: Card, config: Config): Promise<void> {
  const edited = axesIn(config).map((index) => card.axis(index));
  const before = await readCardValues(api, card, edited);
  const { plan, targets } = planConfig(before, config);
  requireNoFaults(plan);
  for (const axis of hasSettings(config.device) ? card.axes : edited) requireAtRest(api, axis);
  for (const axis of edited) {
    if (COUNTING_KEYS.some((key) => key in (config.axes[axis.index] ?? {}))) requireNoSlave(card, axis);
  }
  await writeOrRestore(api, card, before, targets);
}
