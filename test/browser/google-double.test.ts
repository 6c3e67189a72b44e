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

test('the Google double draws overlays, pinches, drags markers and draws Data', async () => {
  const page = await openPage('/test/browser/pages/google.html?rendering=vector', { hasTouch: true });
  const early = await page.evaluate(`{
    window.map = new google.maps.Map(document.getElementById('map'), { center: { lat: 0, lng: 0 }, zoom: 2 });
    window.pin = new google.maps.Marker({ map, draggable: true, position: { lat: 0, lng: 0 }, icon: { path: 0, scale: 8 } });
    window.overlay = new google.maps.OverlayView();
    overlay.draw = () => (window.world = overlay.getProjection().getWorldWidth());
    overlay.setMap(map);
    [overlay.getPanes(), overlay.getProjection(), map.getBounds()];
  }`);
  expect(early).toEqual([undefined, undefined, undefined]);
  await page.waitForFunction('window.world === 1024');
  await page.mouse.move(400, 300);
  await page.mouse.down();
  await page.mouse.move(528, 300);
  await page.mouse.up();
  expect(await page.evaluate('pin.getPosition().lng()')).toBe(45);

  const touch = await page.context().newCDPSession(page);
  const fingers = (gap: number) => [-1, 1].map((side, id) => ({ id, x: 400 + side * gap, y: 100 }));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(100) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(150) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => page.evaluate('world')).toBeCloseTo(1536);

  await page.evaluate(`map.data.setDrawingMode('Polygon')`);
  for (const [x, y] of [
    [100, 100],
    [200, 100],
    [200, 200],
    [100, 100],
  ])
    await page.mouse.click(x, y);
  expect(
    await page.evaluate(
      `{ const sizes = []; map.data.forEach((each) => sizes.push(each.getGeometry().getAt(0).getLength())); sizes }`,
    ),
  ).toEqual([3]);
});
