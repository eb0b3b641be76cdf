import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALLS } from '#bridge/calls';
import { LIBRARY_NAME } from '#bridge/ffi/library-file';
import { findCompiler, HOST_TARGET } from '#bridge/shim/compile';
import { run } from '../../setup/run';
import { STATUS_CALLS } from '../inside/status-calls';
import { median, spread, type Row } from '../outcome';
import { runBundle, withFolder } from '../runtime';

/** Its calls return at once. Any time spent in a driver would count on both sides, and hide what we add. */
function buildInstantDriver(folder: string): string {
  const compiler = findCompiler(HOST_TARGET);
  if (!compiler) throw new Error('This needs a C compiler.');
  const statusCalls = Object.entries(STATUS_CALLS).map(
    ([name, { type, value }]) => `uint32_t Acm_${name}(uintptr_t axis, ${type} *out) { *out = ${value}; return 0; }`,
  );
  const others = Object.keys(CALLS)
    .filter((name) => !(name in STATUS_CALLS))
    .map((name) => `uint32_t Acm_${name}(void) { return 0; }`);
  const [source, library] = [join(folder, 'instant.c'), join(folder, LIBRARY_NAME)];
  writeFileSync(source, ['#include <stdint.h>', 'static double position;', ...statusCalls, ...others].join('\n'));
  run(compiler, ['-O2', '-shared', '-fPIC', '-o', library, source]);
  return library;
}

export const poll: Row = {
  title: 'One status poll of 6 axes, through FFI',
  async measure() {
    const rounds = await withFolder((folder) =>
      runBundle<{ ours: number; bare: number }[]>('poll', buildInstantDriver(folder), folder),
    );
    const ours = rounds.map((round) => round.ours);
    const bare = rounds.map((round) => round.bare);
    // Round by round, since a machine's speed drifts.
    const ratio = median(rounds.map((round) => round.ours / round.bare));
    return {
      figures: { 'The poller': spread(ours, 'µs'), 'Bare koffi loop': spread(bare, 'µs') },
      targets: [{ what: 'ratio', value: ratio, unit: 'x', must: 'at most', limit: 1.5 }],
    };
  },
};
