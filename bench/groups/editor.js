import { inBrowser } from '../browser.js';
import { checkAgreement } from '../measure.js';
import { duration, figure, printTable } from '../report.js';

const COUNT = 20_000;
const WARM_UP = 15;
const MOVES = 60;
const VIEWS = { 'whole shape': 11, 'close up': 14 };
const COUNTY_VIEWS = { 'one state': 8, 'whole country': 5 };

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** Drags with the real mouse, a pixel east in each frame, from the ring's tip or from the bare map. */
async function dragRow({ page, call, workOf }, action, view, isBare = false) {
  const tip = await (view in VIEWS
    ? call('setUp', { count: COUNT, zoom: VIEWS[view], isBare })
    : call('setUpCounties', { zoom: COUNTY_VIEWS[view] }));
  const handles = await call('countHandles');
  const [x, y] = action === 'drag a vertex' ? tip : [1100, 100];
  let reach = 10;
  async function move(times) {
    for (let i = 0; i < times; i++) {
      await page.mouse.move(x + ++reach, y);
      await call('frame');
    }
  }
  await page.mouse.move(x, y);
  await page.mouse.down();
  const first = await workOf(() => move(1));
  await move(WARM_UP);
  await call('startFrames');
  const { workMs } = await workOf(() => move(MOVES));
  const gaps = await call('endFrames');
  const release = await workOf(() => page.mouse.up().then(() => call('frame')));
  checkAgreement(`${action}, ${view}`, await call('where'), [tip[0] + reach, tip[1]], (a, b) => Math.abs(a - b) <= 2);
  return {
    Action: isBare ? `${action}, bare L.polygon` : action,
    View: view,
    Handles: String(handles),
    'Work a move': duration(workMs / MOVES),
    'Frame time: median / 95%': `${figure(quantile(gaps, 0.5))} / ${duration(quantile(gaps, 0.95))}`,
    'First move': duration(first.workMs),
    Release: duration(release.workMs),
  };
}

await inBrowser('editor', async (browser) => {
  const rows = [];
  for (const view of Object.keys(VIEWS)) {
    rows.push(await dragRow(browser, 'drag a vertex', view));
    rows.push(await dragRow(browser, 'pan', view));
    rows.push(await dragRow(browser, 'pan', view, true));
  }
  printTable('Editing a selected shape of 20,000 vertices', rows);
  const shared = [];
  for (const view of Object.keys(COUNTY_VIEWS)) shared.push(await dragRow(browser, 'drag a vertex', view));
  printTable('Dragging a shared vertex among 3,231 counties', shared);
});
