import { expect, test } from 'vitest';
import { describeMatrix, testMatrix, wide } from '../tiers';
import { pixels, zone, type Pixel } from './editor-page';
import { openGoogle, PRESETS } from './google-setup';
import { openRegions } from './regions-page';

const near = (values: number[], digits = 0) => values.map((value) => expect.closeTo(value, digits));

test('the double turns and foreshortens a vector map, and leaves a raster map flat', async () => {
  const page = await openGoogle('likely', { heading: 90, tilt: 60, zoom: 10 });
  const seen = await page.evaluate(async () => {
    const overlay = new google.maps.OverlayView();
    await new Promise((onAdd) => Object.assign(overlay, { onAdd }).setMap(kit.map));
    // 200 pixels east of the centre.
    const pixel = () => overlay.getProjection().fromLatLngToDivPixel({ lat: 0, lng: (200 * 360) / 2 ** 18 })!;
    const flat = pixel();
    kit.map.set('renderingType', 'VECTOR');
    return [flat.x, flat.y, pixel().x, pixel().y];
  });
  // The eye is 300 / tan 12.5° = 1353.2 away: 200 cos 60° / (1 + 200 sin 60° / 1353.2) = 88.65.
  expect(seen).toEqual(near([200, 0, 0, -88.65], 1));
});

describeMatrix(PRESETS)('with the facts %s', (preset) => {
  testMatrix([[130, 55, 2], [-80, 67.5, 180], [35, 0, 2], wide([0, 45, 2]), wide([200, 30, -179.99])])(
    'a fit at heading %d and tilt %d round %d° keeps both, and is tight',
    async (heading, tilt, lng) => {
      const center = { lat: 48, lng };
      const page = await openGoogle(preset, { renderingType: 'VECTOR', heading, tilt, zoom: 9, center });
      const { angles, gaps } = await page.evaluate(async ({ lat, lng }) => {
        const { map } = kit;
        // Enough of them to be thinned on an upright map.
        const markers = Array.from({ length: 2000 }, (_, i) => {
          const position = { lat: lat + 0.3 + Math.sin(i) / 20, lng: lng + Math.cos(i) / 9 + Math.sin(i) / 30 };
          return new google.maps.Marker({ position, icon: { url: '', size: new google.maps.Size(20, 30) } });
        });
        await map.fitMarkers(markers, { padding: 40, durationMs: 50 }).finished;
        const overlay = new google.maps.OverlayView();
        await new Promise((onAdd) => Object.assign(overlay, { onAdd }).setMap(map));
        const seen = markers.map((each) => overlay.getProjection().fromLatLngToContainerPixel(each.getPosition()!)!);
        const [xs, ys] = [seen.map(({ x }) => x), seen.map(({ y }) => y)];
        const gaps = [Math.min(...xs) - 10, 790 - Math.max(...xs), Math.min(...ys) - 30, 600 - Math.max(...ys)];
        return { angles: [map.getHeading(), map.getTilt()], gaps };
      }, center);
      expect(angles).toEqual([heading, tilt]);
      expect(Math.min(...gaps)).toBeGreaterThan(39.5);
      expect(Math.min(gaps[0] + gaps[1], gaps[2] + gaps[3])).toBeLessThan(82);
    },
  );

  test('a slanting polygon fills a turned map, the region is what is seen, and turning interrupts', async () => {
    const page = await openGoogle(preset, { renderingType: 'VECTOR', heading: 45, tilt: 40, zoom: 9 });
    const { width, spans, outcome } = await page.evaluate(async () => {
      const { map } = kit;
      const paths = [-1, 1, 0].map((at) => ({ lat: at ? -at / 10 : 0.01, lng: at / 10 }));
      await map.fitMarkers(new google.maps.Polygon({ map, paths }), { padding: 50, durationMs: 0 }).finished;
      const { width } = map.getDiv().querySelector('path')!.getBBox();
      const [region, span] = [map.getRegion()!, map.getBounds()!.toSpan()];
      let frames = 0;
      const flight = map.fitMarkers([{ lat: 5, lng: 5 }], { durationMs: 60_000, onFrame: () => frames++ });
      while (!frames) await new Promise(requestAnimationFrame);
      map.setHeading(50);
      const spans = [region.latitudeDelta / span.lat(), region.longitudeDelta / span.lng()];
      return { width, spans, outcome: await flight.finished };
    });
    expect([width, ...spans, outcome]).toEqual([expect.closeTo(700, 0), ...near([1, 1], 2), 'interrupted']);
  });
});

describeMatrix(['google&tilted', wide('google&tilted&opposite')])('on %s', (query) => {
  const CORNERS = '150,80 650,120 400,480';

  /** `placesAt` and `pixelsAt` are the double's own answers. */
  async function open() {
    const opened = await openRegions(query);
    await opened.run(`scene.probe = new maps.OverlayView();
      new Promise((onAdd) => Object.assign(probe, { onAdd }).setMap(map))`);
    const placesAt = (text: string): Promise<Pixel[]> =>
      opened.run(`${JSON.stringify(pixels(text))}
        .map(([x, y]) => probe.getProjection().fromContainerPixelToLatLng({ x, y })).map((at) => [at.lng(), at.lat()])`);
    const pixelsAt = (places: Pixel[]): Promise<string[]> =>
      opened.run(`${JSON.stringify(places)}
        .map(([lng, lat]) => probe.getProjection().fromLatLngToContainerPixel({ lng, lat }))
        .map(({ x, y }) => [x, y].map(Math.round).join())`);
    return { ...opened, placesAt, pixelsAt };
  }

  test('the editor saves corners where they are clicked, and its handles follow a turn', async () => {
    const { run, start, click, drag, pixelsAt } = await open();
    const ring = () => run('editor.getShapes().features[0].geometry.coordinates[0].slice(1)');
    await start();
    await run('editor.draw()');
    await click(`${CORNERS} 150,80`);
    expect((await pixelsAt(await ring())).sort()).toEqual(CORNERS.split(' ').sort());

    await run(
      'editor.select(editor.getShapes().features[0].id); map.moveCamera({ heading: 20, tilt: 30, zoom: 12.5 })',
    );
    const [first, ...others] = await pixelsAt(await ring());
    const [[x, y]] = pixels(first);
    await drag(`${first} ${x + 10},${y} ${x + 20},${y + 15}`);
    const [moved, ...still] = await pixelsAt(await ring());
    expect([pixels(moved)[0], still]).toEqual([near([x + 20, y + 15], -0.4), others]);
  });

  test('a region is lit where it is painted, and answers only there', async () => {
    const { page, act, hover, heard, placesAt } = await open();
    await act(`make(${JSON.stringify(zone('a', await placesAt(`${CORNERS} 150,80`)))})`);
    await hover('400,94');
    await heard('');
    await hover('400,106');
    await heard('enter a');
    const box = await page.locator('.ringfence-region[data-hovered]').evaluate((shape: SVGGraphicsElement) => {
      const { x, y, width, height } = shape.getBBox();
      const corner = new DOMPoint(x, y).matrixTransform(shape.getScreenCTM()!);
      return [corner.x, corner.y, width, height];
    });
    expect(box).toEqual(near([150, 80, 500, 400]));
  });

  test('the tracer follows a path over the ground', async () => {
    const { run, drag, placesAt } = await open();
    await run(`scene.reached = [];
      void api.tracePath(map, ${JSON.stringify(await placesAt(CORNERS))})
        .on('finish', (event) => reached.push(event.reached))`);
    await drag('150,80 400,100 400,480');
    expect(await run('reached')).toEqual([]);
    await drag(CORNERS);
    expect(await run('reached')).toEqual([3]);
  });
});
