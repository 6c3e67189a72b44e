import { Clipper64, ClipType, FillRule, type Paths64 } from 'clipper2-ts';
import type { FlatShape } from '../input/flat-shape';
import { assemble } from '../geojson/assemble';
import { node, type Curves } from '../geojson/node';
import { withShortSteps, type Ring } from '../geojson/ring';
import type { Position } from '../base/types';
import { Lattice } from './lattice';
import type { Chart } from './planes';
import { refuseTangle } from './tangle';

/** Every vertex keeps this many lattice steps from other edges, so that leaving the lattice cannot make them cross. */
const CLEARANCE = 2;
/** In degrees, 6 µm: curved edge models are sure of a side only beyond a micrometre. */
const FINEST_ON_GLOBE = 2 ** -34;
const FINEST_ON_PLANE = 2 ** -1000;

/**
 * The clipper fills wrongly where level edges run over each other, as they often do in real data. So it gets a
 * sheared lattice, on which only edges of this unlikely slope are level.
 */
const SHEAR = 40_503 / 2 ** 20;

function unite(rings: Ring[], rule: FillRule): Ring[] {
  const clipper = new Clipper64();
  const united: Paths64 = [];
  clipper.addSubject(rings.map((ring) => ring.map(([x, y]) => ({ x, y: y + Math.round(x * SHEAR) }))));
  clipper.execute(ClipType.Union, rule, united);
  return united.map((path) => path.map(({ x, y }) => [x, y - Math.round(x * SHEAR)]));
}

/** The polygons that a plane's parts fill, in positions. */
export function fill(plane: Chart, { settings }: FlatShape, coarseness: number): Ring[][] {
  const points = plane.parts.flat(2);
  if (!points.length) return [];
  const lattice = new Lattice(points, settings.edges === 'planar' ? FINEST_ON_PLANE : FINEST_ON_GLOBE, coarseness);
  const rule = settings.fillRule === 'nonzero' ? FillRule.NonZero : FillRule.EvenOdd;
  const rounded = plane.parts.map((part) => part.map((ring) => ring.map((point) => lattice.add(point))));
  refuseTangle(rounded.flat());
  const parts = rounded.map((part) => unite(part, rule));
  let rings = parts.length > 1 ? unite(parts.flat(), FillRule.Positive) : parts[0];
  rings = rings.map((ring) => ring.map((point) => lattice.align(point)));
  if (plane.isMap) rings = rings.map((ring) => withShortSteps(ring, 180 / lattice.step));

  // The clipper's rings cover the right area, but touch themselves and run along each other.
  const { yAt } = plane;
  const curves: Curves | undefined = yAt && {
    yAt: (a, b, x) => lattice.scale(yAt(unscaled(a), unscaled(b), lattice.unscale(x, 0)), 1),
    leadTo: 'vertex',
  };
  const unscaled = ([x, y]: Position): Position => [lattice.unscale(x, 0), lattice.unscale(y, 1)];
  return assemble(node(lattice.merge(rings), CLEARANCE, curves)).map((polygon) =>
    polygon.map((ring) => ring.map((point) => plane.toPosition(lattice.restore(point)))),
  );
}
