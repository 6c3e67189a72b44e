// @module-tag wide
import { describe, expect, test } from 'vitest';
import { positionAt } from '../browser/editor-page';
import { point, ring, WOODS } from '../browser/regions-page';
import { describeEngines } from './harness';
import { MAPS, openScene, SQUARE } from './scene';

describeEngines('the tools', (open) => {
  describe.each(MAPS)('on %s', (map) => {
    test('regions answer to the mouse and to keys', async () => {
      const { run, act, hover, click, keys, boxOf, textOf } = await openScene(open, map);
      const heard = (events: string) =>
        expect
          .poll(() => run(`log.join('; ')`))
          .toBe(events)
          .then(() => act('log.length = 0'));
      await act(`make(${WOODS}, { card, placement: 'top' })`);
      await hover('100,100 300,300');
      expect(await boxOf('.ringfence-area')).toEqual([200, 200, 400, 400]);
      expect([await textOf('#card'), await boxOf('#card')]).toEqual(['Ash', [250, 152, 350, 192]]);
      await click('450,300');
      await heard('enter a; leave a; enter b; click b; select b');
      await keys('Escape');
      await heard('select');
      await hover('240,360');
      await heard('leave b');

      const focus = () => run('document.activeElement.ariaLabel');
      for (let i = 0; i < 10 && (await focus()) !== '<b>Cedar</b>'; i++) await keys('Tab');
      await keys('Enter');
      expect(await run('set.selected')).toEqual(['c']);
    });

    test("the text of a region's card can be selected", async () => {
      const { run, act, drag } = await openScene(open, map);
      await act(`make(${WOODS}); set.attach('a', card({ label: 'Ash wood' }), 'top')`);
      await drag('251,160 290,160 345,160');
      expect(await run('String(getSelection())')).toBe('Ash wood');
    });

    test('a path is traced and a stroke recorded, and the map stays still', async () => {
      const { run, act, drag } = await openScene(open, map);
      await act(`scene.tracer = api.tracePath(map, { type: 'LineString', coordinates: ${ring(SQUARE)} }, { radius: 20 });
        for (const type of ['finish', 'release']) tracer.on(type, ({ reached }) => log.push(type + ' ' + reached))`);
      await drag('300,200 400,205 500,200');
      await drag('500,200 500,400 300,400');
      expect(await run('log.splice(0)')).toEqual(['release 2', 'finish 4', 'release 4']);

      await act(`tracer.remove();
        api.recordStroke(map, { spacing: 40 }).on('step', ({ direction }) => log.push(Math.round(direction / 5) * 5))`);
      await drag('200,300 281,300 280,360');
      expect(await run('[log, centre(map)]')).toEqual([[90, 90, 180, 180], 0]);
    });

    test('a dragged marker stops at the border of its fence, and reports another', async () => {
      const { run, act, drag } = await open(`/test/browser/pages/markers.html?${map}&advanced`, 'scene');
      await act(`const shapeOf = (ring) => polygon([ring.map(([lng, lat]) => ({ lat, lng }))]);
        marker.keepInside(shapeOf(${ring(SQUARE)}));
        scene.log = [];
        marker.watchFences([shapeOf(${ring('450,100 600,100 600,500 450,500')})]).on('enter', ({ index }) => log.push(index))`);
      // It is held 20 pixels above its tip.
      await drag('400,280 420,280 480,280 650,280');
      const { lng, lat } = await run('place()');
      expect([lng, lat]).toEqual(positionAt([500, 300]).map((degrees) => expect.closeTo(degrees, 1)));
      expect(await run('log')).toEqual([0]);
    });

    test('a flight ends with its markers in view, and a drag or Escape interrupts one', async () => {
      const { run, act, drag, keys } = await openScene(open, map);
      await act(`scene.pins = [${point('1200,100')}, ${point('1500,250')}].map((at) => marker(at))`);
      expect(await run('api.fitMarkers(map, pins, { durationMs: 200 }).finished')).toBe('arrived');
      const bounds = await run(
        `map.getBounds().toJSON?.() ?? { west: map.getBounds().getWest(), east: map.getBounds().getEast() }`,
      );
      const [west, east] = [positionAt([1200, 100])[0], positionAt([1500, 250])[0]];
      expect([bounds.west < west, bounds.east > east, await run('map.getZoom()')]).toEqual([true, true, 5]);

      for (const interrupt of [() => drag('400,500 380,500 350,500'), () => keys('Escape')]) {
        await act(`scene.outcome = 'flying';
          api.fitMarkers(map, [{ lat: -30, lng: -60 }], { durationMs: 600_000 }).finished.then((how) => (outcome = how))`);
        expect(await run('outcome')).toBe('flying');
        await interrupt();
        await expect.poll(() => run('outcome')).toBe('interrupted');
      }
    });
  });
});
