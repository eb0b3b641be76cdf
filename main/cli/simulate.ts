import type { Command } from 'commander';
import type { CliContext } from './context';

export function addSimulateCommands(_program: Command, _context: CliContext): void {}
