import { z } from 'zod';
import { MAX_AXES } from '../card/constants';
import type { Config } from '../config/config';
import type { ConfigPlan } from '../config/plan';
import type { Message } from '../message';
import { axis, command, device, id } from './command';

const section = z.record(z.string().max(64), z.number());
export const config = z.object({ device: section, axes: z.array(section).max(MAX_AXES) });

/** For each of the card's axes, the config's axis that it takes, or null. Left out, axes go by their numbers. */
const axisMap = z.array(axis.nullable()).max(MAX_AXES).optional();

/** What was about to happen when the backup was made. */
export const backupReason = z.enum(['load', 'restore', 'firmware']);
export type BackupReason = z.infer<typeof backupReason>;

export interface BackupInfo {
  id: string;
  /** In ISO 8601, UTC. */
  createdAt: string;
  reason: BackupReason;
  card: { number: number; name: string };
}

export interface Backup extends BackupInfo {
  config: Config;
}

export interface BackupList {
  /** Of every card, newest first. */
  backups: BackupInfo[];
  unreadable: Message[];
}

export interface AppliedConfig {
  plan: ConfigPlan;
  /** The card as it was before. */
  backup: BackupInfo;
}

export const configCommands = {
  /** For saving: every key of a vendor's file, with placeholders or power-up values for what the card lacks. */
  'config.read': command('read', { device }).returns<Config>(),
  /** Writes nothing. An axis in motion is among the plan's faults. */
  'config.plan': command('read', { device, config, axisMap }).returns<ConfigPlan>(),
  /** All or nothing, after a backup, and read back. */
  'config.apply': command('write', { device, config, axisMap }).returns<AppliedConfig>(),
  'config.listBackups': command('instant', {}).returns<BackupList>(),
  'config.readBackup': command('instant', { id }).returns<Backup>(),
  'config.restoreBackup': command('write', { device, id, axisMap }).returns<AppliedConfig>(),
};
