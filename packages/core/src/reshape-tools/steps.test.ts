import { describe, expect, test } from 'vitest';
import { area, toGeoJSON, circle, contains, fence, validate, type Edges, type Position, type Shape } from '../index';
import { checkCoverage } from '../reshape';
import { EditorModel, type ModelOptions } from '../tools/editor/model';
import { fenceFor } from '../tools/editor/model/features';
import { gapsOf } from './coverage';
import { splitAlong } from './split-step';
import { addTrimmed, cutOut, fillGap, merge, repairShape } from './steps';

const ring = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number) as Position);

function editing(edges: Edges, shapes: unknown[], rules = {}, options?: Partial<ModelOptions>) {
  const surface = { options: { edges } };
  const model = new EditorModel({
    emit() {},
    surface,
    sharedBorders: true,
    allowOverlap: false,
    rules: () => rules,
    ...options,
  });
  model.rules.trim = (snapshot) => addTrimmed(model, snapshot);
  model.set(shapes);
  return model;
}

const zonesOf = (model: EditorModel) => model.get().features as unknown as Shape[];
const zone = (id: string, text: string, properties = {}) => ({
  ...toGeoJSON(ring(text), { edges: 'planar' }),
  id,
  properties,
});
const summary = (model: EditorModel) =>
  model.get().features.map((each) => [each.id, area(each as Shape), each.properties]);

describe('on a plan', () => {
  const PAIR = [zone('a', '0,0 4,0 4,4 0,4', { label: 'A' }), zone('b', '4,0 8,0 8,4 4,4', { label: 'B', van: 2 })];

  test('a line splits all that it crosses in one step, and the largest piece keeps the id', () => {
    const model = editing('planar', PAIR);
    splitAlong(model, ring('-1,1 9,1'));
    expect(summary(model)).toEqual([
      ['a', 12, { label: 'A' }],
      ['b', 12, { label: 'B', van: 2 }],
      ['shape-1', 4, { label: 'A' }],
      ['shape-2', 4, { label: 'B', van: 2 }],
    ]);
    model.undo();
    expect([model.shapes.length, model.canUndo]).toEqual([2, false]);
  });

  test('an island stays with the nearer piece, and altitudes with their vertices', () => {
    const coordinates = ['0,0,1 4,0,2 4,4,3 0,4,4 0,0,1', '-3,0,5 -2,0,5 -2,1,5 -3,0,5'].map((text) => [ring(text)]);
    const model = editing('planar', [{ type: 'MultiPolygon', coordinates }]);
    splitAlong(model, ring('1,-1 1,5'));
    expect(zonesOf(model).map((each) => area(each))).toEqual([12, 4.5]);
    expect(JSON.stringify(model.get().features[0].geometry)).toContain('[4,4,3]');
  });

  test('the first shape picked keeps its id and properties, and gains the rest', () => {
    const model = editing('planar', PAIR);
    merge(model, [...model.shapes]);
    expect(summary(model)).toEqual([['a', 32, { label: 'A', van: 2 }]]);
  });

  test('what is cut out is a gap, which becomes a shape, or joins a neighbour if it is too small', () => {
    for (const [minArea, areas] of [
      [0, [14, 15, 3]],
      [4, [17, 15]],
    ] as const) {
      const model = editing('planar', PAIR, { minArea });
      cutOut(model, ring('2,1 5,1 5,2 2,2'));
      fillGap(model, [3, 1.5]);
      expect(zonesOf(model).map((each) => area(each))).toEqual(areas);
    }
  });

  test('repair untangles a bow tie, and trims it', () => {
    const model = editing('planar', [PAIR[0], zone('tie', '3,0 7,4 7,0 3,4')]);
    repairShape(model, model.find('tie'));
    expect([area(zonesOf(model)[1]), validate(zonesOf(model)[1]).valid]).toEqual([5, true]);
  });

  test('a split circle is a circle no more', () => {
    const model = editing('planar', [toGeoJSON(circle([0, 0], 10, { edges: 'planar' }))]);
    splitAlong(model, ring('0,-11 0,11'));
    for (const half of zonesOf(model)) expect(area(half)).toBeCloseTo(50 * Math.PI, 2);
  });

  test('a step that cannot be taken says why, and changes nothing', () => {
    const model = editing('planar', PAIR, { minArea: 5 });
    const verdicts = [
      splitAlong(model, ring('-1,1 2,1')),
      splitAlong(model, ring('-1,1 9,1')),
      merge(model, [model.shapes[0]]),
      cutOut(model, ring('-1,-1 5,-1 5,5 -1,5')),
      cutOut(model, ring('20,20 21,20 21,21')),
      fillGap(model, [20, 20]),
      repairShape(model, model.shapes[0]),
      model.createPolygon(ring('1,1 2,1 2,2')),
    ];
    expect(verdicts.map(({ problems }) => problems[0].code).join(' ')).toBe(
      'nothing-to-split min-area nothing-to-merge nothing-left nothing-to-cut no-gap nothing-to-repair overlaps-fence',
    );
    expect(model.canUndo).toBe(false);
  });
});

describe.each<[Edges, Edges, number]>([
  ['mercator', 'mercator', 5.3],
  ['mercator', 'lnglat', 5.3],
  ['geodesic', 'geodesic', 5.3],
  ['mercator', 'mercator', 179.99],
  ['planar', 'planar', 5.3],
])('a town carved with %s edges, in a limit with %s ones, at %d°', (edges, limitEdges, lng) => {
  test.each([1, 2, 3, 4])('passes on a server, has no gap, and drags as one (seed %d)', (seed) => {
    const jitter = () => ((seed = (seed * 48_271 + 11) % 2_147_483_647) / 2_147_483_647 - 0.5) * 0.3;
    const wrap = (x: number) => (x > 180 ? x - 360 : x);
    const at = (text: string) =>
      ring(text).map(([x, y]): Position => [wrap(lng + (x + jitter()) / 68), 52 + (y + jitter()) / 111]);
    const within = toGeoJSON(at('-4,-1 -3,-3 0,-3.3 3,-2.6 4,0 3,2.5 0,3 -3,2.4'), { edges: limitEdges });
    const model = editing(edges, [], { within: fence(within) });
    const steps = [
      () => model.createPolygon(at('-6,-5 -1,-5 -1.4,5 -6,5')),
      () => model.createPolygon(at('-2,0.5 6,0.8 6,5 -2,5')),
      () => fillGap(model, at('1,-1')[0]),
      () => splitAlong(model, at('1,-5 1.5,5')),
      () => splitAlong(model, at('-6,-1.5 6,-1')),
      () =>
        merge(
          model,
          at('0,-2.3 2,-2').map((point) => model.shapeAt(point)!),
        ),
      () => cutOut(model, at('0.3,0 2.3,0 2.3,1.6 0.3,1.6')),
      () => fillGap(model, at('1.3,1')[0]),
    ];
    const expectSound = () => {
      const zones = zonesOf(model);
      zones.forEach((each, i) => expect(validate(each, { within, avoid: zones.slice(0, i) }).problems).toEqual([]));
    };
    for (const [i, step] of steps.entries()) {
      expect([i, step()]).toMatchObject([i, { allowed: true, problems: [] }]);
      expectSound();
    }
    expect(model.get().features.map(({ geometry }) => geometry.type)).toEqual(Array(8).fill('Polygon'));

    // Every inner vertex of the island, and of the zone with the most neighbours.
    let drags = 0;
    for (const { id } of [model.shapes.at(-1)!, model.shapeAt(at('-0.5,-0.4')[0])!]) {
      for (let vertex = 0; ; vertex++) {
        const { snapshot } = model.find(id);
        const from = 'parts' in snapshot && snapshot.parts[0][0][vertex];
        if (!from) break;
        const drag = model.drag(id, { type: 'vertex', part: 0, ring: 0, vertex }, from);
        const to: Position = [from[0] + 2e-4, from[1] + 1e-4];
        drag.preview(to);
        expect([contains(within, to), drag.commit().problems]).toEqual([true, []]);
        drags++;
      }
    }
    expect(drags).toBeGreaterThan(8);
    expectSound();
    const tolerance = edges === 'planar' ? 1e-7 : 0.15;
    expect(checkCoverage(zonesOf(model), { within, tolerance })).toEqual({ gaps: [], overlaps: [] });
    expect(gapsOf(model)).toEqual([]);
  });
});

test('zones that were snapped a centimetre apart merge into one polygon, and a trimmed one grows no hair between them', () => {
  const zones = ['5,52 5.02,52 5.021,52.02 5,52.02', '5.0200002,52 5.04,52 5.04,52.02 5.0210002,52.02'];
  const model = editing(
    'mercator',
    zones.map((text) => toGeoJSON(ring(text), { edges: 'mercator' })),
  );
  model.createPolygon(ring('5.01,52.01 5.03,52.01 5.03,52.03 5.01,52.03'));
  expect(fenceFor(model.shapes[2].snapshot).bounds![1]).toBeCloseTo(52.02, 5);
  expect(merge(model, model.shapes.slice(0, 2)).problems).toEqual([]);
  expect(model.get().features[0].geometry).toMatchObject({ type: 'Polygon', coordinates: { length: 1 } });
});
