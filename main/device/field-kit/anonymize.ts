import { homedir, userInfo } from 'node:os';

interface Identity {
  home: string;
  user: string;
}

export function ownIdentity(): Identity {
  try {
    return { home: homedir(), user: userInfo().username };
  } catch {
    // An account that the system's user list lacks.
    return { home: process.env.HOME ?? '', user: process.env.USER ?? '' };
  }
}

const literally = (text: string) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const SLASH = String.raw`[\\/]+`;
/** Anyone's home folder. Its name may hold spaces if more of the path follows. */
const ANY_HOME = new RegExp(
  String.raw`(?:\b[a-z]:)?${SLASH}(?:home|Users|Documents and Settings|media)${SLASH}(?:[^\\/"\t\n]+(?=[\\/])|[^\\/"\s]+)`,
  'gi',
);

/** Turns home folders into `~`, and the user's name into `<user>`. */
export function anonymize(text: string, { home, user }: Identity): string {
  const whole = (pattern: string) => new RegExp(String.raw`${pattern}(?![\p{L}\p{N}])`, 'giu');
  const folders = home.split(/[\\/]+/).map(literally);
  let result = folders.some(Boolean) ? text.replaceAll(whole(folders.join(SLASH)), '~') : text;
  result = result.replaceAll(ANY_HOME, '~');
  if (!user) return result;
  // Chinese has no spaces between words, so such a name goes wherever it stands.
  const name = /^[ -~]+$/.test(user) ? `(?<![a-z])${literally(user)}(?![a-z])` : literally(user);
  return result.replaceAll(new RegExp(name, 'giu'), '<user>');
}
