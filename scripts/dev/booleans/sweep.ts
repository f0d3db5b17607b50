// `npm run sweep:booleans -- [CASES] [SEED]`: checks the estimate against the bounds, the closed forms and slices alone, in every family.
import { streamFor } from '../../../generators/random.ts';
import { print, warn } from '../../terminal/print.ts';
import { SWEPT_SHAPES } from './cases.ts';
import { compareVolumes } from './compare.ts';

const [count = '100', seed = '1'] = process.argv.slice(2);

print('| Family | Cases | With a closed form | Worst error | Faults |', '|---|--:|--:|--:|--:|');
for (const [family, draw] of Object.entries(SWEPT_SHAPES)) {
  let [closedForms, worstError, failed] = [0, 0, 0];
  for (let i = 0; i < Number(count); i++) {
    const shape = draw(streamFor('sweep of booleans', family, seed, i));
    const { hasClosedForm, error, faults } = compareVolumes(shape);
    closedForms += Number(hasClosedForm);
    worstError = Math.max(worstError, error);
    if (faults.length === 0) continue;
    failed++;
    warn(`${faults.join('; ')}: ${JSON.stringify(shape)}`);
    process.exitCode = 1;
  }
  print(`| ${family} | ${count} | ${closedForms} | ${worstError.toExponential(1)} | ${failed} |`);
}
