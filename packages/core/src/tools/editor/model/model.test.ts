import fc from 'fast-check';
import type { Polygon } from 'geojson';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/arbitraries';
import { circle, fence, RingfenceError, toGeoJSON, validate, type Edges, type Position } from '../../../index';
import type { RingsSnapshot } from '../../../painted/snapshot';
import { EditorModel, simplifyStroke, type Drag, type ModelOptions, type ShapeId, type VertexRef } from '.';

const ring = (...xy: number[]): Position[] => xy.flatMap((x, i): Position[] => (i % 2 ? [] : [[x, xy[i + 1]]]));
const box = (w: number, s: number, e: number, n: number) => ring(w, s, e, s, e, n, w, n);
const first = { part: 0, ring: 0, vertex: 0 };
const partsOf = (model: EditorModel, i = 0) => (model.shapes[i].snapshot as RingsSnapshot).parts;
const dropAt = (drag: Drag, to: Position) => (drag.preview(to), drag.commit());
const insert = (model: EditorModel, id: ShapeId, after: VertexRef, at: Position) =>
  dropAt(model.drag(id, { ...after, type: 'insert' }, at), at);

function setUp(options?: Partial<ModelOptions>) {
  const model = new EditorModel({ emit() {}, surface: { options: { edges: 'mercator' } }, ...options });
  model.set({ ...toGeoJSON(box(0, 0, 10, 10)), id: 'a' });
  return model;
}

describe('GeoJSON', () => {
  test('comes back as it was given', () => {
    const properties = { label: 'Yard', color: 'red', deep: { list: [1, null] } };
    const given = {
      type: 'FeatureCollection',
      name: 'Depots',
      features: [
        { type: 'Feature', properties: null, geometry: { type: 'Point', coordinates: [1, 2] } },
        { ...toGeoJSON([box(0, 0, 9, 9), box(1, 1, 2, 2)], { edges: 'geodesic' }), id: 0, properties, extra: 1 },
        { type: 'Feature', properties: {}, geometry: null },
        { ...toGeoJSON(circle([5, 5], 100)), id: 'c' },
        { ...toGeoJSON([1, 2, 3, 4]), id: 'r' },
        { ...toGeoJSON([[box(0, 0, 1, 1)], [box(2, 2, 3, 3)]]), id: 'm' },
      ],
    };
    const model = setUp();
    model.set(given);
    expect(model.get()).toEqual(given);
    expect(model.shapes.map(({ kind }) => kind)).toEqual(['polygon', 'circle', 'rectangle', 'polygon']);
    expect(model.shapes[0]).toMatchObject({ label: 'Yard', color: 'red' });
    model.get().features[1].properties!.deep.list.pop();
    dropAt(model.drag(0, { type: 'body' }, [0, 0]), [1, 0]);
    expect(model.get().features[1]).toMatchObject({ properties, extra: 1, ringfence: { edges: 'geodesic' } });
  });

  test('keeps altitudes through every kind of edit', () => {
    const shell = ring(0, 0, 9, 0, 8, 8, 0, 9, 0, 0).map((point, i) => [...point, 10 + (i % 4)]);
    const model = setUp();
    model.set({ type: 'Feature', id: 1, geometry: { type: 'Polygon', coordinates: [shell] } });
    const rings = () => (model.get().features[0].geometry as Polygon).coordinates;
    const heights = () => rings().map((points) => points.map((point) => point[2]).join(' '));
    dropAt(model.drag(1, { ...first, type: 'vertex' }, [0, 0]), [-1, -1]);
    expect(rings()).toEqual([[[-1, -1, 10], ...shell.slice(1, 4), [-1, -1, 10]]]);
    dropAt(model.drag(1, { type: 'body' }, [0, 0]), [1, 0]);
    expect(heights()).toEqual(['10 11 12 13 10']);
    insert(model, 1, { ...first, vertex: 1 }, [11, 4]);
    expect(heights()).toEqual(['10 11 11 12 13 10']);
    model.deleteVertex(1, first);
    model.createPolygon(ring(7, 5, 8, 5, 8, 6), 1);
    expect(heights()).toEqual(['11 11 12 13 11', '13 13 13 13']);
    while (model.canUndo) model.undo();
    expect(rings()).toEqual([shell]);
  });

  test('keeps a bbox until the shape is edited', () => {
    const geometry = { type: 'Polygon', coordinates: [ring(0, 0, 4, 0, 0, 4, 0, 0).map((p) => [...p, 7])] };
    const model = setUp();
    model.set({ type: 'Feature', id: 1, bbox: [0, 0, 4, 4], geometry });
    expect(model.get().features[0]).toMatchObject({ geometry, bbox: [0, 0, 4, 4] });
    dropAt(model.drag(1, { type: 'body' }, [0, 0]), [1, 0]);
    expect(model.get().features[0].bbox).toBeUndefined();
    const coordinates = [ring(1, 0, 5, 0, 1, 4, 1, 0).map((p) => [...p, 7])];
    expect(model.get().features[0].geometry).toEqual({ type: 'Polygon', coordinates });
  });

  const good = { ...toGeoJSON([1, 2, 3, 4]), id: 1 };
  test.each([
    [null],
    ['{}'],
    [{}],
    [box(0, 0, 1, 1)],
    [[good, good]],
    [{ type: 'FeatureCollection' }],
    [[good, { type: 'Polygon', coordinates: [box(0, 0, 1, 100)] }]],
    [{ ...good, ringfence: { version: 2 } }],
    [toGeoJSON([1, 2, 3, 4], { edges: 'planar' })],
    [{ type: 'GeometryCollection', geometries: [] }],
  ])('changes nothing when it is bad: %#', (input) => {
    const model = setUp();
    const before = model.get();
    expect(() => model.set(input)).toThrow(RingfenceError);
    expect(model.get()).toEqual(before);
  });
});

describe('editing', () => {
  test('a rectangle stays one', () => {
    const model = setUp();
    dropAt(model.drag('a', { ...first, type: 'vertex' }, [0, 0]), [2, 3]);
    expect(partsOf(model)).toEqual([[box(2, 3, 10, 10)]]);
    dropAt(model.drag('a', { ...first, vertex: 1, type: 'vertex' }, [10, 3]), [8, 4]);
    expect(partsOf(model)).toEqual([[box(2, 4, 8, 10)]]);
    dropAt(model.drag('a', { type: 'body' }, [5, 5]), [7, 30]);
    model.set(model.get());
    expect(model.shapes[0].kind).toBe('rectangle');
  });

  test('a circle reaches the pointer and needs a radius', () => {
    const model = setUp();
    expect(model.create('circle', [0, 0]).commit().allowed).toBe(false);
    dropAt(model.create('circle', [0, 0]), [1, 0]);
    expect(model.shapes[1].snapshot).toMatchObject({ radius: expect.closeTo((6371008.8 * Math.PI) / 180, 3) });
  });

  test('a hole stays inside, winds against its shell and goes with its third vertex', () => {
    const model = setUp();
    const draft = model.draft('a');
    for (const point of ring(1, 1, 3, 1, 1, 3)) draft.add(point);
    expect(draft.add([-5, 2]).allowed).toBe(false);
    expect(draft.finish().allowed).toBe(true);
    expect(validate(model.get()).problems).toEqual([]);
    expect(model.shapeAt([1.5, 1.5])).toBeUndefined();
    model.deleteVertex('a', { ...first, ring: 1 });
    expect(model.shapeAt([1.5, 1.5])?.id).toBe('a');
  });

  test("'warn' keeps a crossing, but not a ring of two vertices", () => {
    const model = setUp({ mode: 'warn' });
    expect(model.createPolygon(ring(0, 0, 2, 2, 2, 0, 0, 2))).toMatchObject({
      allowed: true,
      problems: [{ code: 'self-intersection' }],
    });
    expect(model.createPolygon(ring(0, 0, 2, 2)).allowed).toBe(false);
    expect(model.draft().finish().allowed).toBe(false);
  });

  test('a drag that is let go of, or overtaken, changes nothing', () => {
    const model = setUp();
    const [abandoned, overtaken] = [0, 1].map(() => model.drag('a', { type: 'body' }, [0, 0]));
    expect(abandoned.preview([1, 1]).allowed).toBe(true);
    expect(partsOf(model)).toEqual([[box(0, 0, 10, 10)]]);
    model.deleteShape('a');
    expect(dropAt(overtaken, [1, 1]).allowed).toBe(false);
    expect(model.shapes).toEqual([]);
  });

  test('events tell of each change, undo included', () => {
    const heard: string[] = [];
    const model = setUp({
      emit: (name, event: any) =>
        void heard.push(name === 'validate' ? `${event.phase} ${event.valid}` : `${name} ${event.id}`),
    });
    model.select('a');
    insert(model, 'a', first, [5, 20]);
    insert(model, 'a', first, [5, -2]);
    model.deleteShape('a');
    model.undo();
    expect(heard).toEqual([
      'select a',
      'preview false',
      'edit false',
      'preview true',
      'edit true',
      'change a',
      'update undefined',
      'select null',
      'delete a',
      'update undefined',
      'create a',
      'update undefined',
    ]);
    expect(() => model.select('b')).toThrow(RingfenceError);
  });

  test('dragging one vertex of 20,000 shares all the others', () => {
    const points = Array.from({ length: 20_000 }, (_, i): Position => [
      Math.cos(i * 1e-4 * Math.PI),
      Math.sin(i * 1e-4 * Math.PI),
    ]);
    const model = setUp();
    model.set({ ...toGeoJSON(points), id: 'a' });
    const drag = model.drag('a', { ...first, type: 'vertex' }, [1, 0]);
    expect(drag.preview([-2, 0.1]).problems[0].code).toBe('self-intersection');
    const [[dragged]] = (drag.preview([2, 0]).shape as RingsSnapshot).parts;
    expect(dragged.filter((point, i) => point !== partsOf(model)[0][0][i])).toEqual([[2, 0]]);
  });

  test('a freehand stroke keeps only its corners', () => {
    expect(simplifyStroke(ring(0, 0, 50, 1, 100, 0, 99, 50, 100, 100, 0, 100, 1, 50, 0, 1))).toEqual(
      box(0, 0, 100, 100),
    );
  });
});

test.each<Edges>(['lnglat', 'mercator', 'geodesic', 'planar'])(
  "no actions in 'block' mode yield an invalid %s shape, and undo restores each state",
  (edges) => {
    const coordinate = fc.integer({ min: -2, max: 22 });
    const action = fc.tuple(
      fc.nat(10),
      fc.nat(99),
      fc.nat(99),
      fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 5 }),
    );
    const rules = {
      within: fence([-1, -1, 21, 21], { edges }),
      avoid: [fence(ring(14, 14, 18, 15, 15, 18), { edges })],
      maxVertices: 12,
    };
    const view = { project: (p: Position) => p, unproject: (p: Position) => p };
    const effective = new Set<number>();

    function act(model: EditorModel, type: number, which: number, n: number, given: Position[]): unknown {
      const points = given.map((point) => (n % 2 && model.snap(point, view, 1.5)) || point);
      const [p, q] = points;
      const shape = model.shapes[which % model.shapes.length];
      if (type < 2) return dropAt(model.create(type ? 'circle' : 'rectangle', p), [p[0] + q[0] / 5, p[1] + q[1] / 5]);
      if (type === 2 || !shape) {
        const draft = model.draft();
        points.forEach((point) => draft.add(point));
        return draft.finish();
      }
      const { id, snapshot } = shape;
      if (type === 3) return model.deleteShape(id);
      if (type === 4) return dropAt(model.drag(id, { type: 'body' }, p), [p[0] + q[0] / 9, p[1] - q[1] / 9]);
      if (!('parts' in snapshot)) return dropAt(model.drag(id, { type: 'radius' }, p), q);
      const ring = which % snapshot.parts[0].length;
      const at = { part: 0, ring, vertex: n % snapshot.parts[0][ring].length };
      if (type === 5) return insert(model, id, at, p);
      if (type === 6) return model.deleteVertex(id, at);
      if (type < 9)
        return model.createPolygon(
          points.map(([x, y]) => [x / 2, y / 2]),
          id,
        );
      return dropAt(model.drag(id, { ...at, type: 'vertex' }, p), q);
    }

    fc.assert(
      fc.property(fc.array(action, { minLength: 10, maxLength: 25 }), (actions) => {
        const model = new EditorModel({
          emit() {},
          surface: { options: { edges } },
          rules: () => rules,
          allowOverlap: false,
        });
        model.set(toGeoJSON(box(0, 0, 10, 10), { edges }));
        const states = [model.get()];
        for (const each of actions) {
          const before = model.shapes;
          act(model, ...each);
          if (model.shapes === before) continue;
          effective.add(each[0]);
          states.push(model.get());
          const { features } = model.get();
          for (const feature of features) {
            const avoid = [
              ...rules.avoid,
              ...features.filter((other) => other !== feature).map((other) => fence(other)),
            ];
            expect(validate(feature, { ...rules, avoid }).problems.filter((p) => p.severity === 'error')).toEqual([]);
          }
        }
        for (const state of [...states].reverse()) {
          expect(model.get()).toEqual(state);
          model.undo();
        }
        for (const state of states) {
          expect(model.get()).toEqual(state);
          model.redo();
        }
      }),
      { ...seeded(40), seed: 7, endOnFailure: true },
    );
    expect(effective.size).toBe(11);
  },
  60_000,
);
