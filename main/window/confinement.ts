import { protocol, session, type WebContents, type WebPreferences } from 'electron';
import { BUILT } from '../host/built';
import { pageResponse } from '../host/page-files';

// A scheme of our own: a `file:` page could name any file, and takes no headers.
const SCHEME = 'app';
export const PAGE_URL = `${SCHEME}://motion-utility/`;

export const PAGE_PREFERENCES: WebPreferences = {
  preload: BUILT.preload,
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  // The spelling checker downloads dictionaries.
  spellcheck: false,
  // A covered window must go on sending a jog's heartbeat and draining recordings.
  backgroundThrottling: false,
};

/** Must run before Electron is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function confineSession(): void {
  const { defaultSession } = session;
  // oxlint-disable-next-line typescript/no-deprecated -- its successor first loads Node's whole fetch library
  defaultSession.protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => {
    void pageResponse(BUILT.pageFolder, new URL(url).pathname).then(({ status, headers, body }) =>
      respond({ statusCode: status, headers, data: body ?? Buffer.alloc(0) }),
    );
  });
  const isAllowed = (permission: string) => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) => decide(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  defaultSession.on('will-download', (event) => event.preventDefault());
}

/** The page may load itself again, and go nowhere else. */
export function confinePage(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => {
    if (!event.isMainFrame || event.url !== PAGE_URL) event.preventDefault();
  });
}
