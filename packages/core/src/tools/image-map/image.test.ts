// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { maskOf } from './alpha-mask';
import { readAreaShape, toAreas, toShapes } from './areas';
import { mapOf, geometryOf, parseCoords, readMap } from './html-map';
import { safeLink } from './safe-link';
import type { ImageArea } from './types';

describe('coords are read by the rules of HTML', () => {
  test.each([
    ['', []],
    [' ,1;;2\t3\n,\f4, ', [1, 2, 3, 4]],
    ['10px,x20,50%,+7', [10, 20, 50, 7]],
    ['1.5e1 .5 -.5 2. 3e 1.2.3 4-5', [15, 0.5, -0.5, 2, 3, 1.2, 4]],
    ['a,-,.,--1,-0,1e999,-Infinity,0x10', [0, 0, 0, 0, 0, 0, 0, 0]],
    ['1\u00a02 3\v4', [1, 3]],
  ])('%j', (text, numbers) => expect(parseCoords(text)).toEqual(numbers));
});

// prettier-ignore
test.each([
  ['RECTANGLE', '9,8,1,2,77', { box: [1, 2, 9, 8] }],
  ['', '1,2,3,4', { box: [1, 2, 3, 4] }],
  [' circle', '1,2,3,4', { box: [1, 2, 3, 4] }],
  ['rect', '1,2,3', undefined],
  ['Circ', '1,2,3,4', { circle: [1, 2, 3] }],
  ['circle', '1,2,0', undefined],
  ['circle', '1,2', undefined],
  ['POLYGON', '1,2,3,4,5,6,7', { polygon: [[1, 2], [3, 4], [5, 6]] }],
  ['poly', '1,2,3,4,5', undefined],
  ['Default', '1,2,3,4', { box: [0, 0, 1, 1], units: 'fraction' }],
])('shape=%j coords=%j', (shape, coords, geometry) => expect(geometryOf(shape, coords)).toEqual(geometry));

test('usemap names the first map with that name or id, in the same letter case', () => {
  document.body.innerHTML = '<img><map name="A"></map><map id="a"></map><map name="a"></map><map></map>';
  const maps = [...document.querySelectorAll('map')];
  const find = (useMap: string) => maps.indexOf(mapOf(Object.assign(document.images[0], { useMap }))!);
  expect(['#A', '#a', 'page#a', 'a', '#', '', '#b'].map(find)).toEqual([0, 1, 1, -1, -1, -1, -1]);
});

test('an area is known by its id, or else by its place', () => {
  document.body.innerHTML = `<map><area coords="1"><p><area id="a" coords="0,0,1,1" alt="A" href=""></p>
    <area id="a" shape="default"></map>`;
  const areas = readMap(document.querySelector('map')!);
  expect(areas).toMatchObject([
    { id: 'a', label: 'A', href: '' },
    { id: 2, href: undefined },
  ]);
});

test('a link is judged as the browser reads it', () => {
  const base = 'https://example.org/plans/';
  const unsafe = [
    'javascript:x',
    ' JaVaScRiPt:x',
    'java\nscr\tipt:x',
    '\x01javascript:x',
    'vbscript:x',
    'data:text/html,x',
  ];
  for (const href of [...unsafe, 'blob:https://example.org/1', 'file:///a', 'http://[', undefined])
    expect(safeLink(href, base), href).toBeUndefined();
  expect(['a', '', '#b', ' HTTP://example.com', 'tel:1'].map((href) => safeLink(href, base))).toEqual([
    `${base}a`,
    base,
    `${base}#b`,
    'http://example.com/',
    'tel:1',
  ]);
});

test('a mask is stretched over its box, far edges included', () => {
  const data = new Uint8ClampedArray([0, 255, 100, 30].flatMap((alpha) => [9, 9, 9, alpha]));
  const mask = maskOf({ data, width: 2, height: 2 });
  // prettier-ignore
  const hits = (threshold: number) => [[10, 20], [30, 20], [19, 41], [30, 60]].map(([x, y]) => mask([x, y], [10, 20, 30, 60], threshold));
  expect(hits(0)).toEqual([false, true, true, true]);
  expect(hits(0.2)).toEqual([false, true, true, false]);
  expect(hits(0.5)).toEqual([false, true, false, false]);
});

// prettier-ignore
test('areas become shapes and come back in either unit', () => {
  const inPixels: ImageArea[] = [
    { id: 'a', units: 'pixels', label: 'A', href: '#a', box: [100, 50, 200, 100] },
    { id: 'b', units: 'pixels', circle: [200, 100, 50] },
    { id: 'c', units: 'pixels', polygon: [[[0, 0], [400, 0], [0, 200]], [[50, 25], [100, 25], [50, 50]]] },
  ];
  const fractions: ImageArea[] = [
    { id: 'a', units: 'fraction', label: 'A', href: '#a', box: [0.25, 0.25, 0.5, 0.5] },
    { id: 'b', units: 'fraction', circle: [0.5, 0.5, 0.125] },
    { id: 'c', units: 'fraction', polygon: [[[0, 0], [1, 0], [0, 1]], [[0.125, 0.125], [0.25, 0.125], [0.125, 0.25]]] },
  ];
  expect(toAreas(toShapes(inPixels, undefined, [400, 200]), 'fraction', [400, 200])).toEqual(fractions);
  expect(toAreas(toShapes(fractions, undefined, [400, 200]), 'pixels', [400, 200])).toEqual(inPixels);
});

test.each([
  [null, 'unsupported-shape'],
  [{ box: [0, 0, 1, 1], circle: [0, 0, 1] }, 'unsupported-shape'],
  [{ box: [0, 0, 1] }, 'invalid-option'],
  [{ circle: [0, 0, -1] }, 'invalid-option'],
  [{ cutout: 'a.png', alphaThreshold: 128 }, 'invalid-option'],
  [{ box: [0, 0, 1, 1], units: '%' }, 'invalid-option'],
  [
    {
      polygon: [
        [0, 0],
        [1, NaN],
        [1, 1],
      ],
    },
    'invalid-coordinate',
  ],
])('the area %j is refused', (area, code) => {
  expect(() => readAreaShape(area as ImageArea)).toThrow(expect.objectContaining({ code }));
});
