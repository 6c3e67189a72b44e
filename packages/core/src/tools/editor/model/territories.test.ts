import { readFileSync } from 'node:fs';
import type { Feature, FeatureCollection, Polygon } from 'geojson';
import { feature as fromTopology } from 'topojson-client';
import { describe, expect, test } from 'vitest';
import { area, fence, overlaps, toGeoJSON, validate, type Edges, type Position } from '../../../index';
import { checkCoverage } from '../../../reshape';
import { EditorModel, type ModelOptions, type ShapeId, type UpdateEvent } from '.';

const ring = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number) as Position);
const ringsOf = (model: EditorModel) =>
  model
    .get()
    .features.map(({ geometry }) =>
      (geometry as Polygon).coordinates.map((points) => points.slice(0, -1).join(' ')).join(' / '),
    );
const at = (vertex: number, ring = 0) => ({ part: 0, ring, vertex });
const zone = (id: ShapeId, text: string) => ({ ...toGeoJSON(text.split(' / ').map(ring), { edges: 'planar' }), id });

function plan(zones: string[], options?: Partial<ModelOptions>) {
  const updates: UpdateEvent[] = [];
  const model = new EditorModel({
    emit: (name, event) => void (name === 'update' && updates.push(event as UpdateEvent)),
    surface: { options: { edges: 'planar' } },
    sharedBorders: true,
    allowOverlap: false,
    ...options,
  });
  model.set(zones.map((text, id) => zone(id, text)));
  return { model, updates };
}

function move(model: EditorModel, id: ShapeId, vertex: number, to: Position, insertAt?: Position) {
  const drag = model.drag(id, { ...at(vertex), type: insertAt ? 'insert' : 'vertex' }, insertAt ?? to);
  drag.preview(to);
  return drag.commit();
}

function draw(model: EditorModel, points: Position[]) {
  const draft = model.draft();
  for (const point of points) expect(draft.add(point).allowed).toBe(true);
  expect(draft.finish()).toMatchObject({ allowed: true, problems: [] });
  return area(model.get().features.at(-1) as Feature<Polygon>);
}

/** The two zones on the right meet in the middle of the left one's edge. */
const TEE = ['0,0 4,0 4,8 0,8', '4,0 8,0 8,4 4,4', '4,4 8,4 8,8 4,8'];

describe('shared borders', () => {
  test('a corner in the middle of an edge takes that edge along, as one step', () => {
    const { model, updates } = plan(TEE);
    move(model, 1, 3, [5, 3]);
    expect(ringsOf(model)).toEqual(['0,0 4,0 5,3 4,8 0,8', '4,0 8,0 8,4 5,3', '5,3 8,4 8,8 4,8']);
    model.undo();
    expect([ringsOf(model), model.canUndo]).toEqual([TEE, false]);
    expect(updates.map(({ changed }) => changed.join())).toEqual(['0,1,2', '0,1,2']);
  });

  test('an edge turns only as far as the next corner on it', () => {
    const { model } = plan(TEE);
    move(model, 0, 1, [3, 0]);
    expect(ringsOf(model)).toEqual(['0,0 3,0 4,4 4,8 0,8', '3,0 8,0 8,4 4,4', TEE[2]]);
  });

  test('a vertex is added to both sides, and deleted from both', () => {
    const { model } = plan(TEE);
    move(model, 0, 1, [3, 6], [4, 6]);
    expect(ringsOf(model)).toEqual(['0,0 4,0 4,4 3,6 4,8 0,8', TEE[1], '4,4 8,4 8,8 4,8 3,6']);
    model.deleteVertex(2, at(4));
    expect(ringsOf(model)).toEqual(['0,0 4,0 4,4 4,8 0,8', TEE[1], TEE[2]]);
  });

  test('deleting the corner of three zones leaves no gap', () => {
    const { model } = plan(TEE);
    move(model, 1, 3, [5, 4]);
    expect(model.deleteVertex(1, at(3)).allowed).toBe(true);
    expect(ringsOf(model)).toEqual(['0,0 4,0 8,4 4,8 0,8', '4,0 8,0 8,4', '8,4 8,8 4,8']);
  });

  test('an island takes its hole along', () => {
    const { model } = plan(['0,0 9,0 9,9 0,9 / 2,2 2,5 5,5 5,2', '2,2 5,2 5,5 2,5']);
    move(model, 1, 2, [7, 7]);
    expect(ringsOf(model)).toEqual(['0,0 9,0 9,9 0,9 / 2,2 2,5 7,7 5,2', '2,2 5,2 7,7 2,5']);
    expect(move(model, 1, 2, [12, 12]).allowed).toBe(false);
  });

  test("a neighbour's fault refuses the whole step", () => {
    const { model } = plan(TEE, { rules: () => ({ minArea: 14 }) });
    expect(move(model, 1, 3, [4, 6])).toMatchObject({ allowed: false, problems: [{ code: 'min-area' }] });
    expect(ringsOf(model)).toEqual(TEE);
  });

  test('shapes of one step may not overlap each other', () => {
    const { model } = plan(['0,0 4,0 4,4 0,4']);
    const pieces = (...texts: string[]) =>
      texts.map((text) => model.newShape('polygon', { parts: [[ring(text)]], options: { edges: 'planar' } }));
    expect(model.commitStep(pieces('0,0 4,0 4,4', '0,0 4,3 0,4'), [0]).problems[0].code).toBe('overlaps-fence');
    model.commitStep(pieces('0,0 4,0 4,4', '0,0 4,4 0,4'), [0]);
    expect(ringsOf(model)).toEqual(['0,0 4,0 4,4', '0,0 4,4 0,4']);
  });

  const onGlobe = (text: string, edges: Edges, id: number, east = 0) => ({
    ...toGeoJSON(
      ring(text).map(([x, y]) => [10 + x / 100 + y / 700 + east / 71_474, 50 + y / 100]),
      { edges },
    ),
    id,
  });
  const globe = (options?: Partial<ModelOptions>) =>
    plan([], { surface: { options: { edges: 'mercator' } }, ...options }).model;

  test.each([
    [0.14, true],
    [0.17, false],
  ])('borders %f m apart are shared: %s', (metres, isShared) => {
    const model = globe();
    model.set([onGlobe('0,0 4,0 4,4 0,4', 'lnglat', 0), onGlobe('4,0 8,0 8,4 4,4', 'lnglat', 1, metres)]);
    const before = model.shapes[1];
    expect(move(model, 0, 1, [10.03, 50]).allowed).toBe(true);
    expect(model.shapes[1] !== before).toBe(isShared);
  });

  test.each<Edges>(['mercator', 'geodesic'])('a border is shared with %s edges too', (edges) => {
    for (const x of [10.02, 10.06]) {
      const model = globe();
      model.set([onGlobe('0,0 4,0 4,4 0,4', 'lnglat', 0), onGlobe('4,0 8,0 8,4 4,4', edges, 1)]);
      expect(move(model, 0, 1, [x, 50]).allowed).toBe(true);
      const [a, b] = model.get().features as Feature<Polygon>[];
      expect([overlaps(a, b), checkCoverage([a, b], { tolerance: 0.03 }).gaps]).toEqual([false, []]);
    }
  });

  test('every vertex of a county moves without a gap or an overlap', () => {
    const atlas = JSON.parse(readFileSync('node_modules/us-atlas/counties-10m.json', 'utf8'));
    const { features } = fromTopology(atlas, atlas.objects.counties) as unknown as FeatureCollection<Polygon>;
    const kansas = features.filter(({ id }) => `${id}`.startsWith('20'));
    const model = globe();
    model.set(kansas);
    const points = kansas.find(({ id }) => id === '20159')!.geometry.coordinates[0].slice(0, -1);
    points.forEach(([x, y], i) => expect(move(model, '20159', i, [x + 0.002, y + 0.001]).allowed).toBe(true));
    expect(checkCoverage(model.get() as never, { tolerance: 0.02 })).toEqual({ gaps: [], overlaps: [] });
    expect(area(model.get() as never) / area({ type: 'FeatureCollection', features: kansas })).toBeCloseTo(1, 9);
  });

  test('without them, a vertex can be added anywhere on a slanted edge beside a neighbour', () => {
    for (let t = 0.05; t < 1; t += 0.06) {
      const model = globe({ sharedBorders: false });
      model.set([onGlobe('0,0 4,0 4,4 0,4', 'lnglat', 0), onGlobe('4,0 8,0 8,4 4,4', 'lnglat', 1)]);
      const point = model.pointOnEdge(0, at(1), [10.04001 + (4 * t) / 700, 50 + 0.04 * t]);
      expect(move(model, 0, 1, point, point)).toMatchObject({ allowed: true, problems: [] });
    }
  });

  test('a broken shape is held to the rules', () => {
    const within = fence([-1, -1, 9, 9], { edges: 'planar' });
    const { model } = plan(['0,0 4,4 4,0 0,4'], { rules: () => ({ within }) });
    expect(move(model, 0, 1, [2, -5]).allowed).toBe(false);
    expect(move(model, 0, 1, [2, -0.5]).allowed).toBe(true);
    expect(validate(model.get(), { within }).valid).toBe(true);
  });
});

describe.each(['as listed', 'in reverse'])('following a border %s', (order) => {
  const drawn = (zones: string[], text: string) =>
    draw(plan(zones, { sharedBorders: false }).model, order === 'as listed' ? ring(text) : ring(text).reverse());

  test('goes the longer way if the shape lies on that side', () => {
    expect(drawn(['0,0 4,0 4,4 0,4'], '1,0 1,4 1,6 8,6 8,-2 1,-2')).toBe(7 * 8 - 3 * 4);
  });

  test('passes from one neighbour to the next, also in the middle of an edge', () => {
    const zones = ['0,0 4,0 5,2 4,4 0,4', '0,4 3,4 3,6 0,6', '0,6 3,6 5,7 4,8 0,8'];
    expect(drawn(zones, '4,0 4,8 9,8 9,0')).toBe(9 * 8 - 18 - 6 - 8.5);
  });

  test('fills a bay', () => {
    expect(drawn(['0,0 4,0 3,2 4,4 0,4'], '4,0 4,4 8,4 8,0')).toBe(18);
  });
});

describe('an application in control', () => {
  const labels = (model: EditorModel) => model.shapes.map(({ label }) => label);

  test('adds and updates shapes, each in one step that no rule refuses', () => {
    const { model, updates } = plan([TEE[0]], { newId: () => 'mine' });
    expect(model.addShape({ ...zone(0, TEE[0]), id: undefined, properties: { size: 1 } })).toBe('mine');
    model.updateShape('mine', { properties: { label: 'Yard' }, geometry: zone(0, TEE[1]).geometry });
    expect(model.get().features[1].properties).toEqual({ size: 1, label: 'Yard' });
    expect(updates).toMatchObject([{ created: ['mine'] }, { changed: ['mine'], shapes: model.get() }]);
    expect(() => model.addShape(zone('mine', TEE[2]))).toThrow(/no other feature/);
    expect(() => model.addShape(zone(0, TEE[2]).geometry)).toThrow(/newId/);
    expect(() => model.updateShape(0, { geometry: { type: 'Point', coordinates: [0, 0] } })).toThrow(/area/);
    model.undo();
    expect(ringsOf(model)).toEqual([TEE[0], TEE[0]]);
  });

  test('undo leaves alone what came from outside', () => {
    const { model, updates } = plan([TEE[0]]);
    move(model, 0, 0, [1, 0]);
    const { shapes } = model;
    model.set(model.get(), true);
    expect(model.shapes).toBe(shapes);
    model.set([{ ...model.get().features[0], properties: { label: 'West' } }, zone(1, TEE[1])], true);
    expect(updates).toHaveLength(1);
    model.undo();
    expect([ringsOf(model), labels(model), model.canUndo]).toEqual([TEE.slice(0, 2), ['West', undefined], false]);
    model.set([zone(1, TEE[1])], true);
    expect(model.canRedo).toBe(false);
  });

  test('a GeometryCollection loads whole, and an error names its feature', () => {
    const { model } = plan([]);
    const [a, b] = [TEE[0], '6,0 8,0 8,4'].map((text) => zone(0, text).geometry);
    const point = { type: 'Point', coordinates: [1, 2] };
    model.set({ type: 'GeometryCollection', geometries: [a, point, b] });
    expect(model.get().features[0].geometry).toEqual({
      type: 'GeometryCollection',
      geometries: [{ type: 'MultiPolygon', coordinates: [a.coordinates, b.coordinates] }, point],
    });
    const broken = {
      ...zone('x', TEE[1]),
      properties: { name: 'Docks' },
      geometry: { type: 'Polygon', coordinates: 1 },
    };
    expect(() => model.set([zone(0, TEE[0]), broken])).toThrow('Feature 1 ("x", "Docks"): ');
  });
});
