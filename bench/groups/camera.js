import { inBrowser } from '../browser.js';
import { checkAgreement } from '../measure.js';
import { duration, figure, printTable, speedUp } from '../report.js';

const PILOTS = ['Ringfence', 'Leaflet'];
const WARM_UP_MS = 250;
const ANIMATION_MS = 700;

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

async function fitRow({ call }, place, given, jumps = false) {
  const [ourMs, theirMs] = await call('fit', { place, count: 100_000, given, jumps });
  return {
    Spread: place,
    Given: given,
    Ringfence: duration(ourMs),
    Leaflet: `${jumps ? 'fitBounds' : 'getBoundsZoom'} ${duration(theirMs)}`,
    ...speedUp(ourMs, theirMs, 1),
    headline: jumps && [`Fitting 100,000 markers, ${place}`, 'Leaflet'],
  };
}

/** Runs an animation by each pilot in turn. Gives each one's last result, with its frames over all rounds. */
async function takeTurns({ call, workOf }, method, rounds, prepare) {
  const runs = PILOTS.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const i of round % 2 ? [0, 1] : [1, 0]) {
      await prepare?.();
      const run = await workOf(() => call(method, PILOTS[i], round ? ANIMATION_MS : WARM_UP_MS));
      if (round) runs[i].push(run);
    }
  }
  return runs.map((each) => {
    const gaps = each.flatMap(({ result }) => result.gaps);
    const workMs = each.reduce((sum, run) => sum + run.workMs, 0) / (gaps.length + each.length);
    const pace = `${figure(quantile(gaps, 0.5))} / ${duration(quantile(gaps, 0.95))}`;
    return { ...each.at(-1).result, workMs, pace };
  });
}

async function flightRow(browser, renderer) {
  await browser.call('setUpFlights', { renderer, polygons: 200, markers: 100 });
  const [ours, theirs] = await takeTurns(browser, 'fly', 2, () => browser.call('goToStart'));
  checkAgreement(`Flight, ${renderer}`, ours.pixels, theirs.pixels, (a, b) => Math.abs(a - b) <= 1);
  return {
    Vectors: renderer,
    'Work a frame': duration(ours.workMs),
    flyToBounds: duration(theirs.workMs),
    ...speedUp(ours.workMs, theirs.workMs, 1),
    'Frame time: median / 95%': ours.pace,
    "Leaflet's": theirs.pace,
    'Tiles loaded': `${ours.tileCount} against ${theirs.tileCount}`,
  };
}

async function glideRow(browser, kind) {
  await browser.call('setUpGlides', { kind, count: 1000 });
  const [ours, theirs] = await takeTurns(browser, 'glide', 1);
  return {
    Markers: kind,
    'Work a frame': duration(ours.workMs),
    'Bare setLatLng loop': duration(theirs.workMs),
    Ratio: `${figure(theirs.workMs / ours.workMs)}x`,
    'Frame time: median / 95%': ours.pace,
    "The loop's": theirs.pace,
  };
}

await inBrowser('camera', async (browser) => {
  const fits = [];
  for (const place of ['one city', 'worldwide']) {
    fits.push(await fitRow(browser, place, 'markers'));
    fits.push(await fitRow(browser, place, 'LatLngs'));
    fits.push(await fitRow(browser, place, 'markers', true));
  }
  printTable('Fitting 100,000 markers, against latLngBounds and then getBoundsZoom, or a jump by fitBounds', fits);
  printTable('A flight between two cities, with tiles, 200 polygons and 100 markers', [
    await flightRow(browser, 'SVG'),
    await flightRow(browser, 'canvas'),
  ]);
  printTable('1,000 animated markers', [
    await glideRow(browser, 'icons'),
    await glideRow(browser, 'circles on a canvas'),
  ]);
});
