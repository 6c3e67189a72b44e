// @module-tag wide
import { describe, expect, test } from 'vitest';
import { zone } from '../browser/editor-page';
import { at, offsetIn } from '../contract/places';
import { describeEngines } from './harness';
import { MAPS, SQUARE, openScene } from './scene';

describeEngines('the editor', (open) => {
  async function openEditor(map: string, options = {}) {
    const tab = await openScene(open, map);
    await tab.act(`start(${JSON.stringify(options)})`);
    const pixelOf = ([lng, lat]: number[]) => {
      const [x, y] = offsetIn({ center: at(0, 0), zoom: 4 }, at(lat, lng));
      return `${Math.round(400 + x)},${Math.round(300 + y)}`;
    };
    return {
      ...tab,
      press: (name: string) => tab.clickOn(`.ringfence-toolbar [aria-label="${name}"]`),
      async expectCorners(...shapes: string[]) {
        const rings: number[][][] = await tab.run(
          'editor.getShapes().features.map((each) => each.geometry.coordinates[0])',
        );
        expect(rings.map((ring) => ring.slice(1).map(pixelOf).sort())).toEqual(
          shapes.map((each) => each.split(' ').sort()),
        );
      },
    };
  }

  describe.each(MAPS)('on %s', (map) => {
    test('draws, refuses a crossing, and leaves the map to pan and zoom', async () => {
      const { run, press, click, doubleClick, drag, wheel, keys, textOf, boxOf, expectCorners } = await openEditor(map);
      await press('Draw a polygon');
      await click('300,200 500,200 500,400 400,100');
      expect(await textOf('.ringfence-reason')).toMatch(/cross/);
      await click('400,450');
      await keys('Backspace');
      await click('300,400 303,202');
      expect(await boxOf('.ringfence-shape')).toEqual([300, 200, 500, 400]);
      await press('Draw a polygon');
      await click('100,300 200,300');
      await doubleClick('200,400');
      await press('Draw a rectangle');
      await drag('600,200 650,250 700,300');
      await expectCorners(SQUARE, '100,300 200,300 200,400', '600,200 700,200 700,300 600,300');
      expect(await run('[centre(map), map.getZoom(), String(getSelection())]')).toEqual([0, 4, '']);

      await drag('700,500 650,500 600,500');
      expect(await run('centre(map)')).toBeGreaterThan(0);
      await wheel('700,500', -120);
      await expect.poll(() => run('map.getZoom()')).toBeGreaterThan(4);
    });

    test('edits, undoes, splits and deletes', async () => {
      const { run, press, click, drag, hold, release, keys, expectCorners } = await openEditor(map, {
        shapes: zone('a', SQUARE, { label: 'Yard' }),
      });
      await click('350,350');
      await drag('300,200 280,180 250,150');
      await drag('500,275 520,275 550,275');
      await expectCorners('250,150 500,150 550,275 500,400 250,400');
      await click('550,275');
      await keys('Delete');
      await expectCorners('250,150 500,150 500,400 250,400');
      await keys('Control+z', 'Control+z', 'Control+z');
      await hold('300,200 280,180 250,150');
      await keys('Escape');
      await release();
      await expectCorners(SQUARE);

      await run(
        `import('/packages/core/src/reshape.ts').then(({ reshapeTools }) => void editor.setOptions({ reshape: reshapeTools }))`,
      );
      await press('Split');
      await drag('350,150 350,300 350,450');
      await expectCorners('350,200 500,200 500,400 350,400', '300,200 350,200 350,400 300,400');
      await click('320,250');
      await keys('Delete');
      await expectCorners('350,200 500,200 500,400 350,400');
    });

    test('draws and edits by keyboard alone', async () => {
      const { run, act, keys, expectCorners } = await openEditor(map, { toolbar: false });
      await act('editor.draw()');
      await keys(' ', 'Shift+ArrowRight', ' ', 'Shift+ArrowDown', ' ', 'Enter');
      await expectCorners('400,300 450,300 450,350');
      const focus = () => run('document.activeElement.ariaLabel');
      for (let i = 0; i < 10 && (await focus()) !== 'Vertex 1'; i++) await keys('Tab');
      await keys('Shift+ArrowLeft');
      await expectCorners('390,300 450,300 450,350');
    });
  });
});
