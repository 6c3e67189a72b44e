import type { Bounds, ContainsOptions, Fence, FenceOptions, PointInput, Position } from '../base/types';
import type { Seam } from '../edges/circle-rings';
import type { Projection } from '../edges/projection';
import { circle, fence } from '../fence/fence';
import { clipAtPoles } from '../edges/clip-poles';
import { spansOverATurn, wideRings } from './wide-rings';

/** Polygons, each a shell and its holes, and the options to read them with. */
export interface PaintedRings {
  parts: Position[][][];
  options: FenceOptions;
  /** Set for a circle that was cut open to get round a pole. */
  seam?: Seam;
}

/** What a painted shape is made of. A projection is set where no edge model describes the map's straight lines. */
export type Form =
  | { kind: 'fence' }
  | { kind: 'circle'; center: Position; radius: number; options: FenceOptions; projection?: Projection }
  | { kind: 'rings'; readRings(): Position[][]; options: FenceOptions; projection?: Projection }
  | { kind: 'parts'; members: Member[]; options: FenceOptions }
  | { kind: 'group'; readMembers(): Member[]; options: FenceOptions };

/** A shape as a map paints it. Each answer is prepared when it is first asked for. */
export interface PaintedShape {
  contains(point: PointInput, options?: ContainsOptions): boolean;
  /** A box round all that it contains. Absent for a group, and under a custom projection, whose edges may stray. */
  bounds?(): Bounds | null;
  /** For `fenceOfPainted`. That is no method, so that a page which only asks `contains` does not carry it. */
  readonly form: Form;
  /** Set once it is known. */
  fence?: Fence;
}

/** A painted shape that can be one of many in a group: any but a group or a bare fence. */
export type Member = PaintedShape;

/** A fence as a painted shape. Without a `form` it is GeoJSON or a `Fence`, which no map has a say in. */
export function paintFence(area: Fence, form: Form = { kind: 'fence' }): PaintedShape {
  return { contains: (point, asked) => area.contains(point, asked), bounds: () => area.bounds, form, fence: area };
}

/** A true spherical cap, or a disc on the plane. */
export function paintCircle(center: Position, radius: number, options: FenceOptions): Member {
  return paintFence(circle(center, radius, options), { kind: 'circle', center, radius, options });
}

/** Rings as far as a map paints them: up to the poles. */
export const clippedRings = (rings: Position[][], { edges }: FenceOptions): Position[][] =>
  edges === 'planar' ? rings : rings.map((ring) => clipAtPoles(ring, edges));

/** Rings that are painted as one path under `options.fillRule`. They are read when needed, so no copy is kept. */
export function paintRings(readGiven: () => Position[][], options: FenceOptions): Member {
  const readRings = () => clippedRings(readGiven(), options);
  let painted: Pick<Fence, 'contains' | 'bounds'> | undefined;
  function paint() {
    const rings = readRings().filter((ring) => ring.length);
    return options.edges !== 'planar' && spansOverATurn(rings) ? wideRings(rings, options) : fence(rings, options);
  }
  return {
    contains: (point, asked) => (painted ??= paint()).contains(point, asked),
    bounds: () => (painted ??= paint()).bounds,
    form: { kind: 'rings', readRings, options },
  };
}
