import type { Command } from 'commander';
import type { CliContext } from './context';

export function addCamCommands(_program: Command, _context: CliContext): void {}
