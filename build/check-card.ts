import { parseArgs } from 'node:util';
import { hex32 } from '#app/card/error-codes';
import { errorText, Problem } from '#app/message';
import { listCards } from '#bridge/device-list';
import { translate } from '#locales/translate';
import { CALLS } from '#bridge/calls';
import { LIBRARY_NAME } from '#bridge/ffi/library-file';
import { loadDriver } from '#bridge/load-driver';
import { inspectCard } from '#bridge/conformance/inspect';

/** Prints a report on every card, and gives the number of checks that failed. */
async function checkCards(library: string): Promise<number> {
  const { driver, source } = loadDriver(library);
  const absent = Object.keys(CALLS).filter((name) => !(name in driver));
  console.log(`Driver: ${source}, on ${process.platform} ${process.arch}, Node ${process.version}`);
  console.log(`Optional calls that it lacks: ${absent.join(', ') || 'none'}`);

  const cards = listCards(driver);
  if (cards.length === 0) throw new Error('The driver lists no card, so nothing was checked.');
  const totals = { ok: 0, note: 0, FAILED: 0 };
  for (const card of cards) {
    console.log(`\n${card.name}, device number ${hex32(card.number)}`);
    for (const { verdict, subject, answer } of await inspectCard(driver, card)) {
      console.log(`  ${verdict.padEnd(7)}${subject}: ${answer}`);
      totals[verdict]++;
    }
  }
  console.log(`\n${totals.ok} passed, ${totals.FAILED} failed, ${totals.note} noted.`);
  return totals.FAILED;
}

try {
  const { values } = parseArgs({ options: { driver: { type: 'string' } } });
  process.exitCode = (await checkCards(values.driver ?? LIBRARY_NAME)) > 0 ? 1 : 0;
} catch (error) {
  if (error instanceof Problem) console.error(translate('en', error.detail));
  else console.error(errorText(error));
  process.exitCode = 2;
}
