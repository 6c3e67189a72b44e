/* global L, MarkerClusterGroup, map, setUp, clearance, until, flight */
import { expect, test } from 'vitest';
import { openPage } from './harness';

const open = (options?) => openPage('/test/browser/pages/camera.html', options);
const LONG = { durationMs: 600_000 };

test('a spring flies to a region, and onFrame reports the way', async () => {
  const page = await open();
  const { outcome, last, shown } = await page.evaluate(async () => {
    setUp([], { center: [0, 0], zoom: 3, zoomSnap: 0 });
    let last;
    const region = { latitude: 0, longitude: 179, latitudeDelta: 1, longitudeDelta: 10 };
    const options = { spring: { stiffness: 900, damping: 40 }, onFrame: (frame) => (last = frame) };
    return { outcome: await map.animateToRegion(region, options).finished, last, shown: map.getRegion() };
  });
  const wanted = { longitude: expect.closeTo(179, 6), longitudeDelta: expect.closeTo(10, 6) };
  expect([outcome, last, shown]).toMatchObject(['arrived', wanted, wanted]);
});

test('flying to the region in view moves nothing', async () => {
  const page = await open();
  const views = [
    [60, 10, 5],
    [-17, 190, 12],
    [70, 0, 1],
  ];
  const after = await page.evaluate((views) => {
    setUp([]);
    return views.map(([lat, lng, zoom]) => {
      map.setView([lat, lng], zoom, { reset: true }).animateToRegion(map.getRegion(), { durationMs: 0 });
      return [map.getCenter().lat, map.getCenter().lng, map.getZoom()];
    });
  }, views);
  expect(after).toEqual(views.map((view) => view.map((value) => expect.closeTo(value, 6))));
});

test('a flight starts from where the user has panned to, and a long one zooms out', async () => {
  const page = await open();
  await page.evaluate(() => void setUp([], { center: [0, 0], zoom: 8, inertia: false }));
  await page.mouse.move(600, 300);
  await page.mouse.down();
  await page.mouse.move(200, 300, { steps: 4 });
  await page.mouse.up();
  const { panned, start, topZoom } = await page.evaluate(async (long) => {
    const panned = map.getCenter().lng;
    const frameAt = (progress) =>
      new Promise((onFrame) => map.fitMarkers([[0, 90]], { ...long, maxZoom: 8, easing: () => progress, onFrame }));
    const start = (await frameAt(0)).longitude;
    await frameAt(0.5);
    return { panned, start, topZoom: map.getZoom() };
  }, LONG);
  expect(panned).toBeGreaterThan(1);
  expect(start).toBeCloseTo(panned, 6);
  expect(topZoom).toBeLessThan(4);
});

test('a pinch interrupts a flight', async () => {
  const page = await open({ hasTouch: true });
  await page.evaluate((long) => void (setUp([]), (window.flight = map.fitMarkers([[9, 9]], long))), LONG);
  const touch = await page.context().newCDPSession(page);
  const touchPoints = [300, 400].map((x, id) => ({ x, y: 300, id }));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  expect(await page.evaluate(() => flight.finished)).toBe('interrupted');
});

test('a drag that is already under way interrupts a flight', async () => {
  const page = await open();
  await page.evaluate(() => void setUp([]));
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(340, 300, { steps: 3 });
  await page.evaluate((long) => void (window.flight = map.fitMarkers([[9, 9]], long)), LONG);
  await page.mouse.move(400, 300, { steps: 3 });
  expect(await page.evaluate(() => (map.fitMarkers([[1, 1]]), flight.finished))).toBe('interrupted');
});

test('the camera follows markers that glide across 180°, until the user takes the map', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const markers = setUp([176, 178].map((lng) => [0, lng]));
    map.fitMarkers(markers, { durationMs: 0 });
    window.flight = map.fitMarkers(markers, { follow: true, durationMs: 100 });
    const glides = markers.map((marker, i) => marker.animateTo([0, -172 + 2 * i], { durationMs: 600 }).finished);
    const outcomes = await Promise.all(glides);
    await until(() => clearance(markers) >= 19);
    return [outcomes, markers.map((marker) => marker.getLatLng().wrap().lng), map.getRegion().longitudeDelta < 20];
  });
  expect(result).toEqual([['arrived', 'arrived'], [-172, -170], true]);
  await page.mouse.move(300, 400);
  await page.mouse.wheel(0, 100);
  expect(await page.evaluate(() => flight.finished)).toBe('interrupted');
});

test('a glide ends as a flight does', async () => {
  const page = await open();
  const outcomes = await page.evaluate((long) => {
    const markers = setUp([1, 2, 3, 4, 5].map((lng) => [0, lng]));
    const flights = markers.map((marker) => marker.animateTo([9, 9], long));
    markers[0].animateTo([1, 1], { durationMs: 0 });
    flights[1].stop();
    markers[2].remove();
    markers[3].setLatLng([5, 5]);
    const ends = flights.map(({ finished }) => finished);
    return Promise.all(ends.slice(0, 4)).then(() => (map.remove(), Promise.all(ends)));
  }, LONG);
  expect(outcomes).toEqual(['superseded', 'interrupted', 'interrupted', 'interrupted', 'interrupted']);
});

test('a clustered marker glides on as its group takes it off the map, and stops with its map', async () => {
  const page = await open();
  const result = await page.evaluate(async (long) => {
    setUp([], { center: [0, 180], zoom: 10, maxZoom: 18 });
    const markers = [180.1, 179.9].map((lng) => new L.Marker([0, lng], { icon: new L.DivIcon() }));
    new MarkerClusterGroup({ animate: false }).addLayers(markers).addTo(map);
    const glide = markers[0].animateTo([0, -179.8], { durationMs: 300 });
    markers[0].setLatLng([0, 180.1]);
    map.setView([0, 180], 2, { animate: false });
    const landed = [await glide.finished, !markers[0].getElement()];
    const { finished } = markers[0].animateTo([0, 179], long);
    map.remove();
    return [...landed, await finished];
  }, LONG);
  expect(result).toEqual(['arrived', true, 'interrupted']);
});

test('a flight and many glides ask for one frame', async () => {
  const page = await open();
  const requests = await page.evaluate((long) => {
    const markers = setUp([1, 2, 3].map((lng) => [0, lng]));
    let requests = 0;
    window.requestAnimationFrame = () => ++requests;
    map.fitMarkers(markers, long);
    for (const marker of markers) marker.animateTo([9, 9], long);
    return requests;
  }, LONG);
  expect(requests).toBe(1);
});
