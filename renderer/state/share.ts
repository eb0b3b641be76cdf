const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

/** Gives `next`, with every part that equals the old one being the old one, so that React skips what is unchanged. */
export function share<Value>(old: unknown, next: Value): Value {
  if (!isPlain(old) || !isPlain(next) || Array.isArray(old) !== Array.isArray(next)) return next;
  const parts: Record<string, unknown> = next;
  const keys = Object.keys(parts);
  let equal = keys.length === Object.keys(old).length;
  for (const key of keys) {
    parts[key] = share(old[key], parts[key]);
    equal &&= key in old && Object.is(parts[key], old[key]);
  }
  return equal ? (old as Value) : next;
}
