import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/arbitraries';
import { covers, fence, overlaps, toGeoJSON, type Edges, type Position } from '../../../index';
import { EditorModel } from '.';

const EDGES: Edges[] = ['lnglat', 'mercator', 'geodesic'];
const PAIRS = [...EDGES.flatMap((a) => EDGES.map((b) => [a, b])), ['planar', 'planar']] as [Edges, Edges][];

/** A screen of `scale` degrees a pixel. */
const viewAt = ([x0, y0]: Position, scale: number) => ({
  project: ([x, y]: Position): Position => [(x - x0) / scale, (y - y0) / scale],
  unproject: ([x, y]: Position): Position => [x0 + x * scale, y0 + y * scale],
});
const between = (a: Position, b: Position, t: number): Position => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
const share = (min: number, max: number) => fc.integer({ min: min * 1e6, max: max * 1e6 }).map((n) => n / 1e6);

describe.each(PAIRS)('a neighbour with %s edges on a %s map', (theirs, ours) => {
  test.each(['own', 'avoid', 'within'])('shares a slanted border as %s', (role) => {
    const place = fc.tuple(share(-170, 170), share(-65, 65));
    // From 0 to 1 along the first edge and from 1 to 2 along the second. Whole numbers are vertices.
    const stops = fc.tuple(
      fc.oneof(fc.constant(0), share(0.125, 0.375)),
      fc.oneof(share(0.625, 0.875), share(1.25, 1.75), fc.constantFrom(1, 2)),
    );
    const cases = fc.tuple(
      place,
      fc.constantFrom(1e-6, 1e-4, 2e-3),
      fc.integer({ min: -40, max: 40 }),
      stops,
      fc.boolean(),
    );
    fc.assert(
      fc.property(cases, ([origin, scale, bend, ends, isClosingEdge]) => {
        const view = viewAt(origin, scale);
        // prettier-ignore
        const pixels: Position[] = [[0, 0], [70 + bend, 150], [140, 300], [-600, 300], [-600, 0]];
        const neighbour = toGeoJSON(pixels.map(view.unproject), { edges: theirs });
        const area = fence(neighbour);
        const rules = () => (role === 'own' ? {} : role === 'avoid' ? { avoid: [area] } : { within: area });
        const model = new EditorModel({
          emit() {},
          surface: { options: { edges: ours } },
          rules,
          allowOverlap: role !== 'own',
        });
        if (role === 'own') model.set(neighbour);
        const [a, b] = ends.map((t) => {
          const [x, y] = t < 1 ? between(pixels[0], pixels[1], t) : between(pixels[1], pixels[2], t - 1);
          return model.snap([x - 2, y + 1], view, 8)!;
        });
        const far = view.unproject([role === 'within' ? -400 : 500, role === 'within' ? 150 : 0]);
        const draft = model.draft();
        for (const point of isClosingEdge ? [a, far, b] : [a, b, far]) expect(draft.add(point).allowed).toBe(true);
        expect(draft.finish()).toMatchObject({ allowed: true, problems: [] });
        const zone = JSON.parse(JSON.stringify(model.get().features.at(-1)));
        if (role === 'within') expect(covers(neighbour, zone)).toBe(true);
        else expect([overlaps(neighbour, zone), overlaps(zone, neighbour)]).toEqual([false, false]);
        expect(Math.abs(area.distance(a))).toBeLessThan(ours === 'planar' ? 1e-6 : 0.15);
      }),
      { ...seeded(20), seed: 7 },
    );
  });
});

describe('snapping', () => {
  const view = viewAt([0, 0], 1);
  // prettier-ignore
  const diamond: Position[] = [[0, -50], [50, 0], [0, 50], [-50, 0]];
  function plan(allowOverlap: boolean) {
    const model = new EditorModel({ emit() {}, surface: { options: { edges: 'planar' } }, allowOverlap });
    model.set({ type: 'Feature', id: 'a', geometry: { type: 'Polygon', coordinates: [diamond] } });
    return model;
  }

  test('prefers a vertex, keeps to its radius and leaves out the shape being edited', () => {
    const model = plan(true);
    expect(model.snap([46, 4], view, 8)).toEqual([50, 0]);
    expect(model.snap([40, 40], view, 8)).toBeUndefined();
    expect(model.snap([46, 4], view, 8, 'a')).toBeUndefined();
  });

  test('goes round a corner only where it may not be cut, and takes that back in one step', () => {
    for (const allowOverlap of [true, false]) {
      const model = plan(allowOverlap);
      const draft = model.draft();
      for (const y of [-25, 25]) draft.add(model.snap([26, y], view, 8)!);
      expect(draft.points.slice(1, -1)).toEqual(allowOverlap ? [] : [[50, 0]]);
      draft.back();
      expect(draft.points).toHaveLength(1);
    }
  });

  test('finds no fault on the way with a ring that will close along the border', () => {
    const model = plan(false);
    const [a, b] = [-25, 25].map((y) => model.snap([26, y], view, 8)!);
    for (const far of [1, 2]) {
      const [draft, points] = [model.draft(), [a, b]];
      points.splice(far, 0, [200, 0]);
      expect(points.flatMap((point) => draft.add(point).problems)).toEqual([]);
      expect(draft.preview().problems).toEqual([]);
    }
  });

  test('takes a dragged vertex round a corner', () => {
    const model = plan(false);
    model.createPolygon([model.snap([26, -25], view, 8)!, [200, -20], [90, 20]]);
    const drag = model.drag('shape-1', { type: 'vertex', part: 0, ring: 0, vertex: 2 }, [90, 20]);
    drag.preview(model.snap([41, 11], view, 8, 'shape-1')!);
    expect(drag.commit()).toMatchObject({ allowed: true, problems: [] });
  });
});
