import type { Command } from 'commander';
import type { CliContext } from './context';

export function addPathCommands(_program: Command, _context: CliContext): void {}
