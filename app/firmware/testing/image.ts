/** Bytes that look like nothing in particular, the same for the same seed. */
export function noise(size = 4096, seed = 1) {
  let state = seed;
  return Uint8Array.from({ length: size }, () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) >>> 24);
}

/** The hash is from `sha256sum`. */
export const IMAGE = {
  bytes: Uint8Array.from({ length: 1024 }, (_, at) => at % 256),
  sha256: '785b0751fc2c53dc14a4ce3d800e69ef9ce1009eb327ccf458afe09c242c26c9',
};
