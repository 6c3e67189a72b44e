import { expect, test } from 'vitest';
import { describeMatrix } from '../tiers';
import { openGoogle, PRESETS } from './google-setup';

describeMatrix(PRESETS)('with the facts %s', (preset) => {
  test.each([4, 1000])('a polygon of %i vertices answers anew after every kind of edit', async (size) => {
    const page = await openGoogle(preset);
    const answers = await page.evaluate((size) => {
      const { LatLng, MVCArray, Polygon } = google.maps;
      // A square of side 10 whose last edge, the western one, holds the spare vertices.
      const west = Array.from({ length: size - 4 }, (_, i) => new LatLng(10 - (10 * (i + 1)) / size, 0));
      const square = () => [...kit.box(0, 0, 10, 10), ...west];
      const [middle, beyond] = [new LatLng(5, 5), new LatLng(4, 12)];
      const [far, away] = [new LatLng(5, 30), kit.box(20, 20, 30, 30)];
      const edits: Record<string, [google.maps.LatLng, (polygon: google.maps.Polygon) => unknown]> = {
        setAt: [beyond, (polygon) => polygon.getPath().setAt(1, far)],
        insertAt: [beyond, (polygon) => polygon.getPath().insertAt(2, far)],
        removeAt: [new LatLng(1, 9), (polygon) => polygon.getPath().removeAt(1)],
        push: [new LatLng(0.005, -1), (polygon) => polygon.getPath().push(new LatLng(0, -30))],
        clear: [middle, (polygon) => polygon.getPath().clear()],
        addHole: [middle, (polygon) => polygon.getPaths().push(new MVCArray(kit.box(4, 4, 6, 6)))],
        popRing: [middle, (polygon) => polygon.getPaths().pop()],
        setPath: [middle, (polygon) => polygon.setPath(away)],
        setPaths: [middle, (polygon) => polygon.setPaths([away])],
        setOptions: [middle, (polygon) => polygon.setOptions({ paths: away })],
        // The great circle between the northern corners rises to 10.037°.
        geodesic: [new LatLng(10.02, 5), (polygon) => polygon.setOptions({ geodesic: true })],
      };
      return Object.entries(edits).flatMap(([name, [point, edit]]) =>
        [false, true].map((isReplaced) => {
          const polygon = new Polygon({ paths: square() });
          if (isReplaced) {
            polygon.containsLatLng(point);
            polygon.setPaths(square());
          }
          const before = polygon.containsLatLng(point);
          edit(polygon);
          return { name, isReplaced, hasChanged: polygon.containsLatLng(point) !== before };
        }),
      );
    }, size);
    expect(answers.filter(({ hasChanged }) => !hasChanged)).toEqual([]);
  });

  test.each([4, 1000])('a polygon of %i vertices is read once, and is fresh in an earlier listener', async (size) => {
    const page = await openGoogle(preset);
    const seen = await page.evaluate((size) => {
      const { LatLng, Polygon } = google.maps;
      const west = Array.from({ length: size - 4 }, (_, i) => new LatLng(10 - (10 * (i + 1)) / size, 0));
      const polygon = new Polygon({ paths: [...kit.box(0, 0, 10, 10), ...west] });
      const [path, answers] = [polygon.getPath(), [] as boolean[]];
      const ask = () => answers.push(polygon.containsLatLng({ lat: 4, lng: 12 }));
      for (const type of ['set_at', 'insert_at', 'remove_at']) path.addListener(type, ask);
      ask();
      path.insertAt(2, new LatLng(5, 30));
      path.setAt(2, new LatLng(5, 10));
      path.setAt(2, new LatLng(5, 30));
      path.removeAt(2);
      return { answers, isKept: polygon.toFence() === polygon.toFence() };
    }, size);
    expect(seen).toEqual({ answers: [false, true, false, true, false], isKept: true });
  });

  test('rectangles cross 180° or span the world, and they and circles follow their setters', async () => {
    const page = await openGoogle(preset);
    const answers = await page.evaluate(() => {
      const { Rectangle, Circle } = google.maps;
      const [rectangle, circle] = [new Rectangle(), new Circle()];
      const held = (shape: typeof rectangle | typeof circle) =>
        [0, 1, 175, 180, -175].filter((lng) => shape.containsLatLng({ lat: 0, lng }));
      const boxes = [
        [170, -170],
        [-170, 170],
        [-180, 180],
        [170, 180],
      ].map(([west, east]) => {
        rectangle.setBounds({ west, east, south: -5, north: 5 });
        return held(rectangle);
      });
      const unset = [held(new Rectangle()), held(circle)];
      // A degree is 111,319.49 m on Google's sphere.
      circle.setCenter({ lat: 0, lng: 0 });
      const discs = [111_319, 111_320].map((radius) => (circle.setRadius(radius), held(circle)));
      circle.setOptions({ center: { lat: 0, lng: -179.5 } });
      return { boxes, unset, discs: [...discs, held(circle)] };
    });
    expect(answers).toEqual({
      boxes: [
        [175, 180, -175],
        [0, 1],
        [0, 1, 175, 180, -175],
        [175, 180],
      ],
      unset: [[], []],
      discs: [[0], [0, 1], [180]],
    });
  });

  test('a Data layer answers by its polygons as they are now, topmost first', async () => {
    const page = await openGoogle(preset);
    const answers = await page.evaluate(() => {
      const [{ Data }, { data }, at] = [google.maps, kit.map, { lat: 1, lng: 1 }];
      const holed = data.add({ id: 'holed', geometry: new Data.Polygon([kit.box(0, 0, 9, 9), kit.box(4, 4, 6, 6)]) });
      const parts = new Data.MultiPolygon([[kit.box(0, 0, 2, 2)], [kit.box(20, 0, 22, 2)]]);
      const mixed = data.add({ id: 'mixed', geometry: new Data.GeometryCollection([new Data.Point(at), parts]) });
      const pin = data.add({ id: 'pin', geometry: new Data.Point(at) });
      data.add({ id: 'bare' });
      const ids = () => data.shapesAt(pin).map((feature) => feature.getId());
      const orders = [ids()];
      data.setStyle((feature) => ({ zIndex: feature === holed ? 2 : 1 }));
      orders.push(ids());
      const held = [
        [5, 5],
        [21, 1],
        [15, 1],
      ].map((point) => data.containsLatLng(point));
      holed.setGeometry(new Data.Polygon([kit.box(3, 3, 9, 9)]));
      orders.push(ids());
      data.remove(mixed);
      return { orders: [...orders, ids()], held };
    });
    expect(answers).toEqual({
      orders: [['mixed', 'holed'], ['holed', 'mixed'], ['mixed'], []],
      held: [false, true, false],
    });
  });

  test('markers are read in every form of position, and one without is left out', async () => {
    const page = await openGoogle(preset);
    const answers = await page.evaluate(async () => {
      const { LatLng, LatLngAltitude, Marker, Polygon, marker } = google.maps;
      const [at, high] = [
        { lat: 1, lng: 8 },
        { lat: 1, lng: 8, altitude: 30 },
      ];
      const advanced = [at, new LatLng(at), high, new LatLngAltitude(high)].map(
        (position) => new marker.AdvancedMarkerElement({ position }),
      );
      const placed = [new Marker({ position: at }), new Marker({ position: new LatLng(at) }), ...advanced];
      const placeless = [new Marker(), new marker.AdvancedMarkerElement()];
      const polygon = new Polygon({ paths: kit.box(7, 0, 9, 2) });
      const inside = polygon.markersInside([...placeless, ...placed]).map((each) => placed.indexOf(each));
      const fits = [];
      for (const markers of [placeless, [...placeless, ...placed]]) {
        fits.push(await kit.map.fitMarkers(markers, { durationMs: 0 }).finished);
      }
      for (const each of placed) await each.animateTo({ lat: 2, lng: 9 }, { durationMs: 0 }).finished;
      const altitudes = advanced.map(({ position }) => (position as google.maps.LatLngAltitude).altitude ?? 0);
      const moved = placed.filter((each) => rf.containsLatLng({ west: 8.9, east: 9.1, south: 1.9, north: 2.1 }, each));
      return { inside, fits, zoom: kit.map.getZoom(), altitudes, moved: moved.length };
    });
    expect(answers).toEqual({
      inside: [0, 1, 2, 3, 4, 5],
      fits: ['empty', 'arrived'],
      zoom: 16,
      altitudes: [0, 0, 30, 30],
      moved: 6,
    });
  });

  test('containment and edges agree with the geometry library', async () => {
    const page = await openGoogle(preset);
    const counts = await page.evaluate(async (isOpposite) => {
      const { LatLng, Polygon, Polyline } = google.maps;
      const { poly } = (await google.maps.importLibrary('geometry')) as google.maps.GeometryLibrary;
      let seed = 5;
      const spread = (width: number) => ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5) * width;
      const counts = { inside: 0, onEdge: 0, differences: [] as string[] };
      for (let round = 0; round < 40; round++) {
        const [lat, lng, geodesic] = [spread(100), round % 4 < 2 ? 180 : spread(360), round % 2 === 1];
        const near = () => new LatLng(lat + spread(30), lng + spread(30));
        const path = Array.from({ length: 6 }, near);
        const [polygon, line] = [new Polygon({ paths: path, geodesic }), new Polyline({ path, geodesic })];
        for (let i = 0; i < 25; i++) {
          const point = near();
          // containsLocation has fixed conventions. Where Google's are the opposite ones, options must express them.
          const isInside = isOpposite
            ? polygon.containsLatLng(point, { antimeridian: 'literal', fillRule: 'nonzero' })
            : rf.containsLocation(i % 2 ? point : point.toJSON(), polygon);
          counts.inside += +isInside;
          if (isInside !== poly.containsLocation(point, polygon)) counts.differences.push(`inside ${round} ${i}`);
          const goesTheLongWay = isOpposite && !geodesic && Math.abs(lng) > 165;
          for (const shape of goesTheLongWay ? [] : [polygon, line]) {
            const isOn = rf.isLocationOnEdge(point, shape, 1);
            counts.onEdge += +isOn;
            // Google does not say how it finds the closest point, so the rim of the band is left open.
            // Differences that are each within the tolerance may together be √2 of it.
            if (isOn !== poly.isLocationOnEdge(point, shape, isOn ? (isOpposite ? 1.1 * Math.SQRT2 : 1.1) : 0.9))
              counts.differences.push(`edge ${round} ${i}`);
          }
        }
        if (!path.every((at) => rf.containsLocation(at, polygon) && rf.isLocationOnEdge(at, line))) {
          counts.differences.push(`vertices ${round}`);
        }
      }
      return counts;
    }, preset === 'opposite');
    expect(counts.differences).toEqual([]);
    expect(Math.min(counts.inside, counts.onEdge)).toBeGreaterThan(100);
  });

  test('containsLocation and isLocationOnEdge keep Google’s arguments and conventions', async () => {
    const page = await openGoogle(preset);
    const answers = await page.evaluate(() => {
      const { Polygon, Polyline } = google.maps;
      const path = kit.box(0, 0, 10, 10);
      const shapes = [new Polygon({ paths: path }), new Polyline({ path }), new Polyline(), new Polygon()];
      const meridian = new Polyline({ path: [50, 70].map((lat) => ({ lat, lng: 0 })) });
      const ring = new Polygon({ paths: [0, 120, -120].map((lng) => ({ lat: -60, lng })) });
      return {
        closing: shapes.map((shape) => rf.isLocationOnEdge({ lat: 5, lng: 0 }, shape)),
        tolerance: [0.5e-9, 2e-9].map((lat) => rf.isLocationOnEdge({ lat, lng: 5 }, shapes[0])),
        // At 60° north a degree of longitude is half as long, and still counts as a degree.
        north: [0.0009, 0.0011, 0.0019].map((lng) => rf.isLocationOnEdge({ lat: 60, lng }, meridian, 0.001)),
        literal: [111_319, 111_320].map((radius) =>
          rf.containsLocation({ lat: 0, lng: 1 }, { center: path[0], radius }),
        ),
        ring: [-80, 0].map((lat) => rf.containsLocation({ lat, lng: 5 }, ring)),
      };
    });
    expect(answers).toEqual({
      closing: [true, false, false, false],
      tolerance: [true, false],
      north: [true, false, false],
      literal: [false, true],
      ring: [false, true],
    });
  });
});
