/** For what merely follows the fields as they are typed: each field shows its own fault. */
export function unlessFaulty<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
