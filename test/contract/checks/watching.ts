import { check, equal, frames, ok, refuses } from '../check';
import type { Native } from '../driver';
import { at, samePlace, square } from '../places';

/** Gives the events since it was last called, as "enter depot", once the running script's changes have been seen. */
function newsOf(watch: Native): () => Promise<string[]> {
  const log: string[] = [];
  for (const name of ['enter', 'exit']) watch.on(name, ({ type, fence }: Native) => log.push(`${type} ${fence}`));
  return () => frames(1).then(() => log.splice(0));
}

function eventsOf(watch: Native): Native[] {
  const events: Native[] = [];
  for (const name of ['enter', 'exit']) watch.on(name, (event: Native) => events.push(event));
  return events;
}

const HERE = square(0, 0, 10);
const AWAY = square(20, 20, 5);
const feature = (id?: string | number) => ({
  type: 'Feature',
  id,
  geometry: { type: 'Polygon', coordinates: [HERE.map(({ lat, lng }) => [lng, lat])] },
});

export const watching = [
  check('a watch names fences by their ids, by `key`, or else by position', async (driver, ringfence) => {
    const marker = driver.marker(at(5, 5));
    const own = driver.addFeature(driver.group(), HERE, '7');
    const cases = [
      [[feature(7), own], undefined, [7, '7']],
      [{ type: 'FeatureCollection', features: [feature('a'), feature('b')] }, undefined, ['a', 'b']],
      [[feature('a'), driver.polygon([HERE])], undefined, [0, 1]],
      [[feature('7'), own], undefined, [0, 1]],
      [[feature(7), own], (shape: Native, index: number) => `${shape === own} ${index}`, ['false 0', 'true 1']],
    ] as const;
    const told = cases.map(([shapes, key]) => eventsOf(ringfence.watchFences(marker, shapes, { key })));
    await frames(1);
    cases.forEach(([, , keys], i) =>
      equal(
        told[i].map(({ fence }) => fence),
        keys,
        `the keys of case ${i}`,
      ),
    );
    samePlace(driver.readPoint(told[0][0].position), at(5, 5));
  }),

  check('members keep their keys as a group fills and shifts', async (driver, ringfence) => {
    const [group, marker] = [driver.group(), driver.marker(at(5, 5))];
    const news = newsOf(ringfence.watchFences(marker, group));
    driver.addFeature(group, HERE, 'depot');
    equal(await news(), ['enter depot']);
    const first = driver.addMember(group, HERE);
    equal(await news(), ['enter 1']);
    driver.addMember(group, HERE);
    equal(await news(), ['enter 2']);
    driver.removeMember(group, first);
    driver.addMember(group, HERE);
    equal(await news(), ['exit 1', 'enter 3']);
    driver.moveMarker(marker, at(50, 50));
    equal(await news(), ['exit depot', 'exit 2', 'exit 3']);
  }),

  check('a fence is added, replaced, followed and deleted by its key', async (driver, ringfence) => {
    const watch = ringfence.watchFences(driver.marker(at(5, 5)), [feature('depot')]);
    const [news, events] = [newsOf(watch), eventsOf(watch)];
    const [yard, circle] = [driver.polygon([HERE]), driver.circle(at(5, 5), 1000)];
    watch.setFence('yard', yard);
    equal(await news(), ['enter depot', 'enter yard']);
    watch.setFence('depot', circle);
    equal(await news(), []);
    driver.setCenter(circle, at(8, 8));
    equal(await news(), ['exit depot']);
    watch.deleteFence('yard');
    ok(events.at(-1).shape === yard, 'the exit comes at once, and names the shape');
    watch.deleteFence('unknown');
    watch.setFence('yard', yard);
    equal(await news(), ['exit yard', 'enter yard']);
    equal(
      events.map(({ index }) => index),
      [0, 1, 0, 1, 2],
    );
  }),

  check('a member that was deleted or replaced stays so when its group changes', async (driver, ringfence) => {
    const group = driver.group();
    const [, replaced] = ['deleted', 'replaced'].map((id) => driver.addFeature(group, HERE, id));
    const watch = ringfence.watchFences(driver.marker(at(5, 5)), group);
    const news = newsOf(watch);
    watch.deleteFence('deleted');
    watch.setFence('replaced', feature());
    equal(await news(), ['enter deleted', 'enter replaced', 'exit deleted']);
    driver.editMember(replaced, AWAY);
    equal(await news(), []);
    driver.removeMember(group, replaced);
    equal(await news(), []);
  }),

  check(
    'with `between`, a jump over shapes and groups gives their crossings, across 180°',
    async (driver, ringfence) => {
      const group = driver.group();
      for (const west of [-176, -175]) driver.addMember(group, square(-1, west, 2));
      const circle = driver.circle(at(0, 175), (driver.earthRadius * Math.PI) / 180);
      const marker = driver.marker(at(0, 170));
      const shapes = [group, circle, driver.group()];
      const [events, plain] = [true, false].map((between) =>
        eventsOf(ringfence.watchFences(marker, shapes, { between })),
      );
      driver.moveMarker(marker, at(0, -170));
      await frames(1);
      equal(
        events.map(({ type, fence }) => `${type} ${fence}`),
        ['enter 1', 'exit 1', 'enter 0', 'exit 0'],
      );
      [174, 176, -176, -173].forEach((lng, i) => samePlace(driver.readPoint(events[i].position), at(0, lng)));
      equal(plain, []);
    },
  ),

  check('a bad key, option or fence is refused, and changes nothing', async (driver, ringfence) => {
    const marker = driver.marker(at(5, 5));
    const shapes = [feature('a'), feature('b')];
    refuses(() => ringfence.watchFences(marker, shapes, { key: () => 'x' }), 'invalid-option', /both have the key "x"/);
    refuses(() => ringfence.watchFences(marker, shapes, { key: 'id' }), 'invalid-option', /key/);
    refuses(() => ringfence.watchFences(marker, shapes, { maxGapMs: -1 }), 'invalid-option', /maxGapMs/);
    const watch = ringfence.watchFences(marker, shapes);
    const news = newsOf(watch);
    refuses(() => watch.setFence('a', driver.polyline(AWAY)), 'unsupported-shape');
    refuses(() => watch.setFence('a'), 'unsupported-shape');
    refuses(() => watch.setFence(NaN, feature()), 'invalid-option', /key/);
    refuses(() => watch.deleteFence(shapes[0]), 'invalid-option', /key/);
    driver.moveMarker(marker, at(6, 6));
    equal(await news(), ['enter a', 'enter b']);
  }),
];
