import { Code, codeName, hex32 } from '#app/card/error-codes';
import { DEVLIST_BYTES, SIMULATED_MARK, writeDeviceEntry } from '../../device-list';
import type { Driver } from '../../driver';
import { EventListener } from '../events';
import { answer, type Host } from '../host';

/** Listing, opening and closing, errors and events. Opening and closing leave the card as it is. */
export function deviceCalls(host: Host) {
  const { handles } = host;
  return {
    GetAvailableDevs(list, maxEntries, outEntries) {
      const listed = host.cards.slice(0, Math.min(maxEntries, Math.floor(list.length / DEVLIST_BYTES)));
      listed.forEach(({ description: { number, name } }, index) => {
        writeDeviceEntry(list, index, { number, name: `${name} ${SIMULATED_MARK}` });
      });
      return answer(outEntries, listed.length);
    },

    GetErrorMessage(code, text, size) {
      const name = codeName(code);
      const room = Math.min(size, text.length) - 1;
      if (name === hex32(code) || room < 0) return 0;
      text[new TextEncoder().encodeInto(name, text.subarray(0, room)).written] = 0;
      return 1;
    },

    async DevOpen(deviceNumber, device) {
      const card = host.card(deviceNumber);
      if (!card) return Code.InvalidDevNumber;
      if (device.length === 0) return Code.InvalidInputParam;
      const listener = new EventListener(card.axes.length);
      card.events.listeners.add(listener);
      device[0] = handles.open({ kind: 'device', client: { card, listener } });
      return Code.SUCCESS;
    },

    DevClose(device) {
      const client = handles.client(device[0]);
      if (!client) return Code.InvalidHandle;
      client.listener.cancellations++;
      client.card.events.listeners.delete(client.listener);
      handles.closeAllOf(client);
      device[0] = 0n;
      return Code.SUCCESS;
    },

    AxOpen(device, index, handle) {
      const client = handles.client(device);
      if (!client) return Code.InvalidHandle;
      const axis = client.card.axes[index];
      if (!axis || handle.length === 0) return Code.InvalidInputParam;
      handle[0] = handles.open({ kind: 'axis', client, axis });
      return Code.SUCCESS;
    },

    AxClose(handle) {
      if (!handles.axis(handle[0])) return Code.InvalidHandle;
      handles.close(handle[0]);
      handle[0] = 0n;
      return Code.SUCCESS;
    },

    GetLastError(handle) {
      const opened = handles.get(handle);
      if (opened?.kind === 'axis') return opened.axis.error;
      if (opened?.kind === 'group') return opened.group.error;
      return opened?.kind === 'device' ? Code.SUCCESS : Code.InvalidHandle;
    },

    EnableMotionEvent(device, axisMasks, groupMasks, axisCount, groupCount) {
      const listener = handles.client(device)?.listener;
      if (!listener) return Code.InvalidHandle;
      listener.axes.enable(axisMasks.subarray(0, axisCount));
      listener.groups.enable(groupMasks.subarray(0, groupCount));
      return Code.SUCCESS;
    },

    async CheckMotionEvent(device, axisEvents, groupEvents, axisCount, groupCount, timeoutMs) {
      const client = handles.client(device);
      if (!client) return Code.InvalidHandle;
      const { card, listener } = client;
      const { axes, groups, cancellations } = listener;
      const deadline = card.cycle + timeoutMs;
      const over = () => card.cycle >= deadline || listener.cancellations !== cancellations || !card.setup.answering;
      await host.until(() => over() || axes.anyWithin(axisCount) || groups.anyWithin(groupCount));
      if (!card.setup.answering) return Code.ERR_SYS_TIME_OUT;
      axes.takeInto(axisEvents.subarray(0, axisCount));
      groups.takeInto(groupEvents.subarray(0, groupCount));
      return Code.SUCCESS;
    },

    CancelCheckEvent(handle) {
      const opened = handles.get(handle);
      if (!opened) return Code.InvalidHandle;
      opened.client.listener.cancellations++;
      return Code.SUCCESS;
    },
  } satisfies Partial<Driver>;
}
