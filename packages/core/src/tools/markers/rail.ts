import { clamp, gap, mix } from '../../base/arithmetic';
import { webMercator } from '../../camera/web-mercator';
import { angleBetween, nearestCopy, RADIANS } from '../../base/longitude';
import { pointAlong } from '../../edges/along-edge';
import { slotOf } from '../../input/flat-shape';
import type { Surface } from '../../painted/snapshot';
import type { Position } from '../../base/types';

/** A line as a map paints it. Fractions are of its length on the ground. */
export interface Rail {
  at(fraction: number): Position;
  /** The fraction that is nearest on the map, wherever along the line. */
  nearest(position: Position): number;
  /** Where a slider at `fraction` ends up when a pointer pulls it from one place to another. */
  slide(fraction: number, from: Position, to: Position): number;
}

/** In radians. Over so short a segment, the map's scale is as good as even and a great circle as good as straight. */
const SEGMENT = 0.1 * RADIANS;
/** A slider may pass points this many times further from the pointer than it is: over a kink, not round a bend. */
const SLACK = 1.25;
/** A quick pointer is followed in steps, or one long move could reach round a bend. */
const STEPS = 32;

/** Needs at least one vertex. */
export function railOf(path: Position[], { options: { edges = 'lnglat', antimeridian }, projection }: Surface): Rail {
  const planar = edges === 'planar';
  const wraps = !planar && !projection;
  const project = projection?.project ?? (planar || edges === 'lnglat' ? (at: Position) => at : webMercator.project);
  const measure = (a: Position, b: Position): number => (planar ? gap(a, b) : angleBetween(...a, ...b));
  function between(a: Position, b: Position, t: number): Position {
    if (!t || t === 1) return t ? b : a;
    return projection ? projection.unproject(mix(project(a), project(b), t)) : pointAlong(edges, ...a, ...b, t);
  }

  const nodes = [path[0]];
  const lengths = [0];
  for (const [x, y] of path.slice(1)) {
    const a = nodes.at(-1)!;
    const b: Position = [antimeridian === 'shortest' ? nearestCopy(x, a[0]) : x, y];
    const segments = planar ? 1 : Math.ceil((gap(a, b) * RADIANS) / SEGMENT);
    for (let i = 1; i <= segments; i++) {
      const node = between(a, b, i / segments);
      lengths.push(lengths.at(-1)! + measure(nodes.at(-1)!, node));
      nodes.push(node);
    }
  }
  const total = lengths.at(-1)!;
  if (!total) return { at: () => path[0], nearest: () => 0, slide: (fraction) => fraction };
  const marks = lengths.map((length) => length / total);
  const points = nodes.map((node) => project(node));
  const last = nodes.length - 2;

  const segmentAt = (fraction: number): number => Math.min(slotOf(marks, fraction), last);
  function at(fraction: number): Position {
    const i = segmentAt(fraction);
    return between(nodes[i], nodes[i + 1], (fraction - marks[i]) / (marks[i + 1] - marks[i]) || 0);
  }
  const onCopy = ([x, y]: Position, lng: number): Position => [wraps ? nearestCopy(x, lng) : x, y];

  /** The point of a segment that is nearest to a point of the plane. */
  function foot(i: number, point: Position): [distance: number, fraction: number] {
    const [[ax, ay], [bx, by]] = [points[i], points[i + 1]];
    const along = ((point[0] - ax) * (bx - ax) + (point[1] - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const t = clamp(along || 0, 0, 1);
    return [gap(point, mix(points[i], points[i + 1], t)), marks[i] * (1 - t) + marks[i + 1] * t];
  }

  /** The nearest point of the stretch that can be reached without going much further from the pointer. */
  function pull(fraction: number, pointer: Position): number {
    const start = segmentAt(fraction);
    const reach = SLACK * gap(pointer, project(at(fraction)));
    let best = foot(start, pointer);
    for (const way of [1, -1]) {
      for (let i = start + way; i >= 0 && i <= last && gap(pointer, points[way > 0 ? i : i + 1]) <= reach; i += way) {
        const found = foot(i, pointer);
        if (found[0] < best[0]) best = found;
      }
    }
    return best[1];
  }

  return {
    at,
    nearest(position) {
      let best = [Infinity, 0];
      for (let i = 0; i <= last; i++) {
        const found = foot(i, project(onCopy(position, nodes[i][0])));
        if (found[0] < best[0]) best = found;
      }
      return best[1];
    },
    slide(fraction, from, to) {
      const start = onCopy(from, at(fraction)[0]);
      const [a, b] = [project(start), project(onCopy(to, start[0]))];
      for (let step = 1; step <= STEPS; step++) fraction = pull(fraction, mix(a, b, step / STEPS));
      return fraction;
    },
  };
}

/** The nearest multiple of `step`, or the end of the line. */
export function snapFraction(fraction: number, step: number | undefined): number {
  if (!step) return fraction;
  // Three steps of 0.1 are 0.3.
  const snapped = +(Math.round(fraction / step) * step).toPrecision(15);
  return 1 - fraction <= Math.abs(snapped - fraction) + 1e-14 ? 1 : snapped;
}
