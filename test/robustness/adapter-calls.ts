import type { Driver } from '../contract/driver';
import type { Case } from './cases';
import { mutations, type Call } from './mutate';
import { collection, feature, line, point, polygon, ring, rules, storedCircle } from './samples';

const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"/>`;

/** Every function of an adapter, and each method of a handle that takes input. */
export async function adapterCases(driver: Driver): Promise<Case[]> {
  const api = driver.functions;
  const place = () => ({ lat: 40.005, lng: 4.005 });
  const places = () => ring().map(([lng, lat]) => ({ lat, lng }));
  const map = await driver.map({ center: place(), zoom: 14 });
  const native = () => driver.polygon([places()]);
  const marker = () => driver.marker(place(), map);
  const group = driver.group();
  driver.addMember(group, places());

  const calls: [string, Call][] = [];
  /** `then` is given the result, and the arguments after the first `count`. */
  function add(name: string, args: Call[0], count = Infinity, then?: (handle: any, ...rest: any[]) => unknown): void {
    function run(...given: unknown[]): void {
      let result;
      try {
        result = api[name](given[0], ...given.slice(1, count));
        then?.(result, ...given.slice(count));
      } finally {
        result?.remove?.();
        result?.stop?.();
        driver.clear();
        driver.jump(map, { center: place(), zoom: 14 });
      }
    }
    if (api[name]) calls.push([`${name} ${calls.length}`, [args, run]]);
  }

  for (const shape of [native, feature, storedCircle]) {
    add('containsLatLng', () => [shape(), place(), { tolerance: 5 }]);
    add('toFence', () => [shape(), { edges: 'geodesic' }]);
    add('keepInside', () => [marker(), shape()]);
  }
  add('containsLatLng', () => [group, point()]);
  add('containsLocation', () => [place(), native()]);
  add('isLocationOnEdge', () => [place(), native(), 1e-9]);
  add('validateShape', () => [native(), rules()]);
  add('validateShape', () => [collection()]);
  add('markersInside', () => [native(), [marker(), place()]]);
  add('shapesAt', () => [group, place()]);
  add('getRegion', () => [map]);
  add('fitMarkers', () => [map, [marker(), place()], { durationMs: 0, padding: { top: 4 }, maxZoom: 9, follow: true }]);
  const region = () => ({ latitude: 40, longitude: 4, latitudeDelta: 1, longitudeDelta: 1 });
  add('animateToRegion', () => [map, region(), { durationMs: 0, easing: Math.sqrt, onFrame() {} }]);
  add('animateTo', () => [marker(), place(), { spring: { stiffness: 9, damping: 9 } }]);
  add('watchFences', () => [marker(), [native(), polygon()], { hysteresis: 4, dwellMs: 9 }]);
  add(
    'keepOnPath',
    () => [marker(), line(), { step: 0.1 }, 0.5],
    3,
    (slider, to) => slider.setFraction(to),
  );
  add('keepOnPath', () => [marker(), places()]);
  add('tracePath', () => [map, line(), { radius: 9, units: 'metres', marker: marker(), color: 'red' }]);
  add(
    'recordStroke',
    () => [map, { spacing: 9, color: 'red' }, 'step', () => {}],
    2,
    (tool, ...on) => tool.on(...on),
  );
  add('validateDrawing', () => [map, { mode: 'warn', feedback: true, ...rules() }]);
  if (driver.sdk === 'google')
    add(
      'validateDrawing',
      () => [map, { shapes: [native()] }, native()],
      2,
      (guard, shape) => guard.add(shape),
    );

  add('editor', () => [map, { shapes: collection(), toolbar: ['hole'], names: { undo: 'Back' }, minPoints: 4 }]);
  add('editor', () => [map, { allowOverlap: false, within: native(), avoid: [native()], spacing: 9, snapDistance: 9 }]);
  for (const shapes of [() => [{ ...storedCircle(), id: 'a' }], feature]) {
    add(
      'editor',
      () => [map, shapes()],
      1,
      (editor, given) => (editor.setShapes(given), editor.select('a'), editor.getShapes()),
    );
  }
  for (const [method, value] of Object.entries({ select: 'a', highlight: 'a', draw: 'circle', setReadOnly: true }))
    add(
      'editor',
      () => [map, { shapes: feature() }, value],
      2,
      (editor, given) => editor[method](given),
    );

  const details = () => ({ id: 'a', label: 'A', data: 1, hidden: false, effect: 'glow', className: 'mine' });
  const card = () => document.createElement('p');
  add('regions', () => [map, collection(), { selected: ['a'], showAll: true }]);
  add('regions', () => [map, [{ ...details(), shape: storedCircle() }], { selected: ['a'] }]);
  add('regions', () => [map, [{ marker: marker(), outline: ring(9) }, native()], { showAll: true }]);
  const methods = {
    add: () => [[{ shape: native() }]],
    get: () => ['a'],
    delete: () => [['a']],
    select: () => [['a']],
    setHidden: () => [['a'], true],
    attach: () => ['a', card(), 'left'],
    setOptions: () => [
      { selection: 'multiple', selected: ['a'], hoverLeaveDelay: 9, effect: 'lift', dim: true, card, label: 'L' },
    ],
  };
  for (const [method, args] of Object.entries(methods))
    add(
      'regions',
      () => [map, [{ id: 'a', shape: native() }], ...args()],
      2,
      (set, ...rest) => set[method](...rest),
    );

  const host = document.body.appendChild(document.createElement('div'));
  const picture = () => ({ image: PICTURE, width: 80, height: 40 });
  const areas = () => [
    {
      id: 'a',
      box: [0, 0, 9, 9],
      cutout: PICTURE,
      highlight: PICTURE,
      alphaThreshold: 0.5,
      href: '#a',
      target: '_top',
    },
    { circle: [0.5, 0.5, 0.1], units: 'fraction' },
    { polygon: ring(9) },
  ];
  add('imageMap', () => [host, { ...picture(), alt: 'A', units: 'pixels', zoomable: true, areas: areas() }]);
  add(
    'imageMap',
    () => [host, picture(), areas()],
    2,
    (image, list) => image.add(list),
  );
  const drawn = () => ({ type: 'FeatureCollection', features: [{ type: 'Feature', id: 'a', geometry: polygon() }] });
  const loaded = api.imageMap?.(document.body.appendChild(document.createElement('div')), picture());
  if (await loaded?.ready) {
    calls.push(
      ['toShapes', [() => [areas()], loaded.toShapes]],
      ['toAreas', [() => [drawn(), 'fraction'], loaded.toAreas]],
    );
  }

  return calls.flatMap(([name, call]) => mutations(name, call, 20));
}
