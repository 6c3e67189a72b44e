import { expect, test } from 'vitest';
import { openPage } from './harness.js';

test.each(['likely', 'opposite'])('the Google double takes real input with %s facts', async (facts) => {
  const page = await openPage(`/test/browser/pages/google.html?facts=${facts}`);
  await page.evaluate(`{
    const { Map, Polygon, marker, event } = google.maps;
    window.map = new Map(document.getElementById('map'), { center: { lat: 0, lng: 0 }, zoom: 2.2 });
    window.polygon = new Polygon({ map, editable: true, paths: [{ lat: 0, lng: 0 }, { lat: 0, lng: -45 }, { lat: 40, lng: 0 }] });
    window.pin = new marker.AdvancedMarkerElement({ map, gmpDraggable: true, position: { lat: 0, lng: -90 } });
    window.edits = 0;
    polygon.getPath().addListener('set_at', () => edits++);
    new Promise((resolve) => event.addListenerOnce(map, 'idle', resolve));
  }`);
  // At zoom 2 the world is 1024 pixels wide, so 128 pixels are 45°.
  async function dragEast(x: number, y: number) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 128, y, { steps: 2 });
    await page.mouse.up();
  }
  await dragEast(400, 300);
  await dragEast(144, 280);
  await dragEast(400, 500);
  expect(
    await page.evaluate('[polygon.getPath().getAt(0).lng(), edits, pin.position.lng, map.getCenter().lng()]'),
  ).toEqual([45, facts === 'likely' ? 1 : 2, -45, -45]);
  await page.mouse.dblclick(400, 500);
  expect(await page.evaluate('map.getZoom()')).toBe(3);
});
