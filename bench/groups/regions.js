import { inBrowser } from '../browser.js';
import { checkAgreement } from '../measure.js';
import { duration, figure, printTable, verdict } from '../report.js';

const LAPS = 3;
const LOOKS = { default: {}, 'glow, dim, showAll': { effect: 'glow', dim: true, showAll: true } };

/** The work of a real mouse move that enters another county, with its frame: the median of several laps. */
async function moveMs({ page, call, workOf }, isAll, options) {
  const stops = await call('setUp', { isAll, options });
  const times = [];
  // The first lap warms up.
  for (let lap = 0; lap <= LAPS; lap++) {
    const { workMs } = await workOf(async () => {
      for (const { x, y } of stops) await page.mouse.move(x, y);
      await call('frame');
    });
    if (lap) times.push(workMs / stops.length);
    const ids = stops.map(({ id }) => id);
    checkAgreement('counties entered', await call('takeEntered'), ids);
  }
  return times.sort((a, b) => a - b)[LAPS >> 1];
}

await inBrowser('regions', async (browser) => {
  const rows = [];
  for (const [name, options] of Object.entries(LOOKS)) {
    const [few, all] = [await moveMs(browser, false, options), await moveMs(browser, true, options)];
    rows.push({
      Options: name,
      '50 counties': duration(few),
      '3,231 counties': duration(all),
      Growth: `${figure(all / few)}x`,
      Target: verdict('at most 2x', all <= 2 * few),
    });
  }
  printTable('A pointer move into another region', rows);
});
