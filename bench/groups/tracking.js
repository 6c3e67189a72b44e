import { lineIntersect } from '@turf/line-intersect';
import { crossings, fenceIndex, fenceTracker } from 'ringfence';
import whichPolygon from 'which-polygon';
import { counties, country, drive, seededRandom, verticesOf } from '../data.js';
import { checkAgreement, elapsed, medians, race, retainedBytes } from '../measure.js';
import { duration, figure, printTable, speedUp } from '../report.js';

const VEHICLES = 10_000;
const STEPS = 60;

const zones = counties();
zones.features.forEach((zone, index) => (zone.properties.index = index));
const lookUp = whichPolygon(zones);
const random = seededRandom();

function placeOnLand() {
  for (;;) {
    const place = [-125 + 58 * random(), 25 + 24 * random()];
    if (lookUp(place)) return place;
  }
}

const routes = Array.from({ length: VEHICLES }, () => drive(placeOnLand(), STEPS, 400, random));
// Copied, so that each step's points lie together in memory, as those of one batch do.
const steps = Array.from({ length: STEPS }, (_, step) => routes.map((route) => [route[step][0], route[step][1]]));
const ids = routes.map((_, i) => `van-${i}`);

/** Each call takes the next step, there and back along the routes. */
function stepper(visit) {
  let count = 0;
  return () => {
    const points = steps[Math.abs(((count + STEPS - 1) % (2 * STEPS - 2)) - (STEPS - 1))];
    const timeMs = 15_000 * count++;
    for (let i = 0; i < VEHICLES; i++) visit(i, points[i], timeMs);
    return points;
  };
}

function updateRows() {
  const trackers = [{}, { between: true }].map((options) => fenceTracker(zones, options));
  const runs = trackers.map((tracker) => stepper((i, point, timeMs) => tracker.update(ids[i], point, timeMs)));
  const found = new Array(VEHICLES);
  const peer = stepper((i, point) => (found[i] = lookUp(point)));
  // On ground that it has not seen, the tracker also builds its index.
  const firstMs = [...runs, peer].map((run) => elapsed(() => steps.forEach(run)) / STEPS);
  const laterMs = race(...runs, peer);
  trackers.forEach((tracker, i) => {
    const theirs = runs[i]().map(
      (point) =>
        lookUp(point, true)
          ?.map(({ index }) => zones.features[index].id)
          .sort()
          .join() ?? '',
    );
    checkAgreement(
      'update',
      ids.map((id) => tracker.fencesOf(id).sort().join()),
      theirs,
    );
  });
  return [laterMs, firstMs].flatMap(([plain, between, theirs], i) => {
    const when = i ? `, the first ${STEPS} steps` : '';
    const cells = (ours, peer) => ({ Ringfence: duration(ours / VEHICLES), Peer: duration(peer / VEHICLES) });
    return [
      {
        Work: `update${when}`,
        Beside: 'a which-polygon look-up',
        ...cells(plain, theirs),
        ...speedUp(plain, theirs, i ? 0 : 1),
      },
      {
        Work: `update with between${when}`,
        Beside: 'update without',
        ...cells(between, plain),
        ...speedUp(between, plain, i ? 0 : 0.25),
      },
    ];
  });
}

function changeRow() {
  const plotAt = ([x, y]) =>
    Array.from({ length: 12 }, (_, i) => [x + 0.002 * Math.cos(i / 1.91), y + 0.002 * Math.sin(i / 1.91)]);
  const places = Array.from({ length: 20_000 }, () => [13 + random(), 52 + random()]);
  const plots = places.map(plotAt);
  const first = plots.slice(0, 10_000);
  const tracker = fenceTracker(first);
  let count = 0;
  const [ours, theirs] = race(
    () => {
      for (let i = 0; i < 100; i++, count++) {
        const at = (count * 7919) % plots.length;
        tracker.setFence(count % 9973, plots[at]);
        tracker.update('van', places[at], count);
      }
    },
    () => fenceIndex(first).find(places[0]),
  );
  checkAgreement('setFence', [tracker.fencesOf('van').includes((count - 1) % 9973)], [true]);
  const cells = { Ringfence: duration(ours / 100), Peer: duration(theirs), ...speedUp(ours / 100, theirs, 100) };
  return { Work: 'setFence and a query, among 10,000 fences', Beside: 'a new fenceIndex', ...cells };
}

function crossingsRow(name) {
  const shape = country(name);
  const track = { type: 'LineString', coordinates: drive(verticesOf(shape)[100], 10_000, 2000, random) };
  const count = crossings(shape, track).length;
  checkAgreement('crossings', [count], [lineIntersect(track, shape).features.length]);
  const [ours, theirs] = race(
    () => crossings(shape, track),
    () => lineIntersect(track, shape),
  );
  const cells = { Ringfence: duration(ours), Peer: duration(theirs), ...speedUp(ours, theirs, 5) };
  return { Work: `${count} crossings of a 10,000-point track with ${name}`, Beside: "Turf's lineIntersect", ...cells };
}

function stateRow() {
  const count = 1_000_000;
  const many = Array.from({ length: count }, (_, i) => `van-${i}`);
  const fill = (tracker) => many.forEach((id, i) => tracker.update(id, steps[0][i % VEHICLES], 0));
  const [tracker, other] = [0, 1].map(() => fenceTracker(zones, { dwellMs: 60_000 }));
  const fills = [
    () => many.slice(0, 200_000).forEach((id, i) => other.update(id, steps[0][i % VEHICLES], 0)),
    () => fill(tracker),
  ];
  const bytes = retainedBytes(() => fills.shift()(), 1);
  let state;
  const saveMs = elapsed(() => (state = tracker.save()));
  const restoreMs = elapsed(() => fenceTracker(zones).restore(state));
  const [advanceMs] = medians(() => elapsed(() => tracker.advance(0)));
  return {
    'Memory for each id': `${figure(bytes / count)} bytes`,
    'JSON for each id': `${figure(JSON.stringify(state.tracks.slice(0, 1000)).length / 1000)} bytes`,
    save: duration(saveMs),
    restore: duration(restoreMs),
    'advance, with none due': duration(advanceMs),
  };
}

printTable('10,000 vehicles in the US counties', [
  ...updateRows(),
  changeRow(),
  crossingsRow('Germany'),
  crossingsRow('Canada'),
]);
printTable('A million ids', [stateRow()]);
