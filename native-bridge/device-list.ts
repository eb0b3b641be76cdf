/** The C struct DEVLIST: a U32 number, 50 bytes of name, an I16 count of sub-devices. */
export const DEVLIST_BYTES = 56;
const NAME_OFFSET = 4;
const NAME_BYTES = 50;

export interface DeviceEntry {
  number: number;
  name: string;
}

export function readCString(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return new TextDecoder('latin1').decode(end < 0 ? bytes : bytes.subarray(0, end));
}

export function readDeviceEntry(list: Uint8Array, index: number): DeviceEntry {
  const start = index * DEVLIST_BYTES;
  return {
    number: new DataView(list.buffer, list.byteOffset).getUint32(start, true),
    name: readCString(list.subarray(start + NAME_OFFSET, start + NAME_OFFSET + NAME_BYTES)),
  };
}

export function writeDeviceEntry(list: Uint8Array, index: number, entry: DeviceEntry): void {
  const start = index * DEVLIST_BYTES;
  list.fill(0, start, start + DEVLIST_BYTES);
  new DataView(list.buffer, list.byteOffset).setUint32(start, entry.number, true);
  new TextEncoder().encodeInto(entry.name, list.subarray(start + NAME_OFFSET, start + NAME_OFFSET + NAME_BYTES - 1));
}
