// @module-tag wide
import { describe, expect, test } from 'vitest';
import { fillHost, findBlueBox, LAYOUTS } from '../browser/image-map-layouts';
import { describeEngines } from './harness';

const AREAS = `<map name="plan"><area alt="Hall" href="#hall" coords="20,20,120,120">
  <area alt="Well" href="#well" shape="circle" coords="300,100,50"></map>`;

describeEngines('an image map', (open) => {
  describe.each(['leaflet=1', 'leaflet=2'])('on %s', (map) => {
    const openPicture = () => open(`/test/browser/pages/image-map.html?${map}`, 'scene');

    test('is hit by its shapes and by the opaque pixels of a cut-out, at any size', async () => {
      const { run, act, click, boxOf } = await openPicture();
      await run(`start({ image: png(800, 400, '#888'), areas: [
        { id: 'disc', circle: [400, 200, 80] },
        { id: 'half', cutout: png(10, 10, 'red', [0, 0, 5, 10]), box: [0, 0, 200, 200] },
      ] })`);
      await click('200,135 235,135 45,50 55,50');
      expect(await run('log.splice(0)')).toEqual(['click disc', 'miss', 'click half', 'miss']);
      await act(`host.style.width = '800px'`);
      await expect.poll(() => boxOf('.ringfence-image-map img')).toEqual([0, 0, 800, 400]);
      await click('400,275 200,135');
      expect(await run('log')).toEqual(['click disc', 'miss']);
    });

    test("leaves the page's own image in place, and follows its links by mouse and by key", async () => {
      const { run, click, keys, boxOf } = await openPicture();
      await run(`host.innerHTML = '<img usemap="#plan" alt="Plan" width="400" style="max-width: 100%; border: 5px solid" src="'
        + png(800, 400, '#888') + '"><p>Below</p>' + ${JSON.stringify(AREAS)};
        host.firstChild.decode()`);
      const layout = async () => [await boxOf('[alt=Plan]'), await boxOf('p')];
      const before = await layout();
      await run(`start({}, host.firstChild)`);
      expect(await layout()).toEqual(before);
      await keys('Tab', 'Enter');
      await expect.poll(() => run('location.hash')).toBe('#hall');
      await click('200,100 305,105');
      await expect.poll(() => run('location.hash')).toBe('#well');
      expect(await run('log')).toEqual(['click 0', 'miss', 'click 1']);
    });
  });

  async function openLayout(name: string) {
    const tab = await open('/test/browser/pages/image-map.html', 'scene');
    await tab.act(
      `document.head.appendChild(document.createElement('style')).append(${JSON.stringify(LAYOUTS[name][0])})`,
    );
    await tab.run(`host.style.width = '500px'; ${fillHost(name)}`);
    await tab.act('host.firstChild.scrollLeft = 300');
    return { ...tab, blueBox: async (): Promise<number[]> => tab.run(findBlueBox(await tab.screenshot())) };
  }

  test.each(Object.keys(LAYOUTS))('changes no layout, and its hot spot lies on its shape: %s', async (name) => {
    const { run, act, click, blueBox } = await openLayout(name);
    const layout = () => run('[host.firstChild.scrollWidth, ...own.map((element) => element.getBoundingClientRect())]');
    const before = await layout();
    await run(`start({ effect: 'none' }, image)`);
    await act(`picture.on('click', (event) => event.originalEvent.preventDefault())`);
    expect(await layout()).toEqual(before);
    const [left, top, right, bottom] = await blueBox();
    await click(`${left + 2},${top + 2} ${right - 2},${bottom - 2} ${left - 4},${top + 2} ${right - 2},${bottom + 4}`);
    expect(await run('log')).toEqual(['click blue', 'click blue', 'miss', 'miss']);
  });

  test("hides the page's own picture while it is zoomed", async () => {
    const { run, act, blueBox } = await openLayout('max-width');
    await run('start({ zoomable: true }, image)');
    expect((await blueBox())[0]).toBeGreaterThan(0);
    await act('picture.map.setView([100, 200], picture.map.getZoom() + 1, { animate: false })');
    expect((await blueBox())[0]).toBe(-1);
  });
});
