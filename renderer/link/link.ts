import { BRIDGE_NAME, type Link } from '#app/contract/link';
import { message } from '#app/message';

declare global {
  interface Window {
    readonly [BRIDGE_NAME]?: Link;
  }
}

function browserLink(): Link {
  const loaded = import('./socket-link').then(({ openSocketLink }) => openSocketLink(location.href));
  return {
    request: (name, args) =>
      loaded.then(
        (socket) => socket.request(name, args),
        () => ({ ok: false, problem: message('link.lost') }),
      ),
  };
}

const bridge = window[BRIDGE_NAME];

/** False in a browser, under `serve`. */
export const inWindow: boolean = bridge !== undefined;
export const link: Link = bridge ?? browserLink();
