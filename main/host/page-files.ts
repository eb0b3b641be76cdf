import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** On every response, in the window and under `serve`. */
export const PAGE_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** No part starts with a dot and nothing is escaped, so such a path cannot leave its folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

interface PageResponse {
  status: number;
  headers: Record<string, string>;
  body?: Buffer;
}

/** Answers a request for a file of the built page. */
export async function pageResponse(pageFolder: string, urlPath: string): Promise<PageResponse> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const type = CONTENT_TYPES[extname(path)];
  const body = type && PLAIN_PATH.test(path) && (await readFile(join(pageFolder, path)).catch(() => undefined));
  if (!body) return { status: 404, headers: PAGE_HEADERS };
  return { status: 200, headers: { ...PAGE_HEADERS, 'content-type': type }, body };
}
