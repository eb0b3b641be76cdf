#!/usr/bin/env node
import { errorCode } from '#app/message';
import { run } from './run';

// A reader such as `head` may leave early, and a closed terminal must not cut short the stopping of an axis.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (!['EPIPE', 'EIO'].includes(errorCode(error) ?? '')) throw error;
  });
}

void run(process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
});
