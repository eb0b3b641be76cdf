import { progressText, stepName, type Download } from '#app/firmware/download';
import type { Message } from '#app/message';
import type { CliContext } from './context';

const CELLS = 30;
const CLEAR_LINE = '\r\u001B[K';

/** On standard error: one line drawn over and over on a terminal, and a line for each tenth in a log. */
export class ProgressBar {
  private readonly redraws: boolean;
  private shown = '';

  constructor(private readonly context: CliContext) {
    const { stderr } = context.terminal;
    this.redraws = 'isTTY' in stderr && stderr.isTTY === true;
  }

  show(download: Download): void {
    const { step, share, reading, seconds, outcome } = download;
    const percent = this.context.words(progressText(download));
    const cells = '#'.repeat(Math.floor((share ?? 0) * CELLS)).padEnd(CELLS, '-');
    const doing = outcome ? '' : this.context.words(stepName(step));
    const line = `[${cells}] ${percent.padStart(4)}  ${seconds} s  ${doing}`.trimEnd();
    const stage = this.redraws ? line : `${doing} ${Math.floor((share ?? reading ?? 0) * 10)}`;
    if (stage === this.shown) return;
    this.shown = stage;
    this.context.terminal.stderr.write(this.redraws ? CLEAR_LINE + line : `${line}\n`);
  }

  interject(text: Message): void {
    this.end();
    this.context.warn(text);
  }

  end(): void {
    if (!this.redraws || !this.shown) return;
    this.context.terminal.stderr.write('\n');
    this.shown = '';
  }
}
