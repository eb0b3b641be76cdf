import { z } from 'zod';
import type { CardInfo, DeviceListing, StatusFrame } from '../card/status';
import { command, device } from './command';

export const cardCommands = {
  'cards.list': command('read', {}).returns<DeviceListing[]>(),
  /** Stops what the utility started and closes every card first: listing may invalidate handles. */
  'cards.refresh': command('write', {}).returns<DeviceListing[]>(),
  /** Writes nothing to the card. A lost card is reopened. */
  'card.open': command('read', { device }).returns<CardInfo>(),
};

export const statusCommands = {
  /** Answers when anything has changed since `since`, or after half a second. A slow page just asks less often. */
  'status.next': command('instant', { since: z.number() }).returns<StatusFrame>(),
};
