interface CaptureFile {
  name: string;
  bytes: Uint8Array;
}

let makeFile: (() => CaptureFile | undefined) | undefined;

/** The scope calls this as it loads, so that asking for its capture does not load it. */
export function provideLastCapture(provider: () => CaptureFile | undefined): void {
  makeFile = provider;
}

/** The latest recording as a capture file, if anything has been recorded. */
export function lastCaptureFile(): CaptureFile | undefined {
  return makeFile?.();
}
