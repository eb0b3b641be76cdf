// Runs the suite without vitest, whose native parts are installed for one system only. build/wine.ts starts it.
import { directSuite, shimSuite } from './suite';

// A loaded DLL cannot be deleted, so its copies go where the launcher cleans up afterwards.
process.env.TEMP = import.meta.dirname;

const suites = { simulator: directSuite(), shim: shimSuite(process.argv[2]) };
const totals = { passed: 0, failed: 0 };

for (const [driver, suite] of Object.entries(suites)) {
  for (const { name, run } of suite) {
    try {
      await run();
      totals.passed++;
      console.log(`ok      ${driver}: ${name}`);
    } catch (error) {
      totals.failed++;
      console.log(`FAILED  ${driver}: ${name}\n${error.stack}`);
    }
  }
}
console.log(`${totals.passed} passed and ${totals.failed} failed on ${process.platform} ${process.arch}`);
process.exit(totals.failed === 0 ? 0 : 1);
