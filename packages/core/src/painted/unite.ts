import { RingfenceError } from '../base/errors';
import { fence } from '../fence/fence';
import { readShape } from '../input/shape';
import { longitudeRange } from '../input/polygons';
import type { Fence, FenceOptions, Position } from '../base/types';
import { edgesOf, findMeetings } from '../validity/crossings';
import type { PaintedRings } from './painted-shape';

/** A lone ring that does not cross itself is filled alike under both rules, so it has no say in the group's. */
function withoutIdleFillRule(shape: PaintedRings): PaintedRings {
  const { parts, options } = shape;
  const { fillRule, ...rest } = options;
  const matters = parts.some(
    (rings) => rings.length > 1 || findMeetings(edgesOf(readShape(rings, options)), 1).crossings.length,
  );
  return { ...shape, options: matters ? options : rest };
}

/** Divides long edges along parallels, which moves nothing, so that `'shortest'` takes them the same way. */
function withShortParallels(ring: Position[]): Position[] {
  return ring.flatMap(([x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    const steps = y === nextY && Math.abs(nextX - x) > 180 ? Math.ceil(Math.abs(nextX - x) / 90) : 1;
    return Array.from({ length: steps }, (_, step): Position => [x + ((nextX - x) * step) / steps, y]);
  });
}

/** A mask, or a slanted edge that goes the long way round. */
function needsLiteral(ring: Position[]): boolean {
  const [west, east] = longitudeRange([ring]);
  return (
    east - west > 360 || ring.some(([x, y], i) => Math.abs(x - ring.at(i - 1)![0]) > 180 && y !== ring.at(i - 1)![1])
  );
}

/** The parts of all shapes under one reading of longitudes: `'shortest'` if a ring is to circle the globe. */
function partsOf(shapes: PaintedRings[], options: FenceOptions): Pick<PaintedRings, 'parts' | 'options'> {
  const isLiteral = (shape: PaintedRings): boolean =>
    shape.options.antimeridian === 'literal' && options.edges !== 'geodesic';
  const rimOf = ({ seam }: PaintedRings) =>
    (options.pole ? seam?.pole === options.pole : seam?.isSmall) ? seam!.rim : undefined;
  const isShortest =
    shapes.some((shape) => shape.options.antimeridian === 'shortest') ||
    (shapes.some(rimOf) &&
      !shapes.some((shape) => !shape.seam && isLiteral(shape) && shape.parts.flat().some(needsLiteral)));
  const parts = shapes.flatMap((shape) => {
    const rim = isShortest && rimOf(shape);
    if (rim) return [[rim]];
    const own = shape.seam ? [...shape.parts, [shape.seam.patch]] : shape.parts;
    const mustDivide = isShortest && isLiteral(shape) && options.edges !== 'planar';
    return mustDivide ? own.map((rings) => rings.map(withShortParallels)) : own;
  });
  return { parts, options: isShortest ? { ...options, antimeridian: 'shortest' } : options };
}

/** One fence for all the members. It has one edge model and one fill rule, so circles become polygons. */
export function unite(members: PaintedRings[], whenEmpty: FenceOptions): Fence {
  let shapes = members.filter(({ parts }) => parts.length);
  const fillRules = new Set(shapes.map((shape) => shape.options.fillRule).filter(Boolean));
  if (fillRules.size > 1) shapes = shapes.map(withoutIdleFillRule);
  const options: FenceOptions = { ...whenEmpty };
  for (const shape of shapes) Object.assign(options, shape.options);
  for (const name of ['edges', 'fillRule', 'pole'] as const) {
    const other = shapes.find((shape) => shape.options[name] && shape.options[name] !== options[name]);
    if (!other) continue;
    throw new RingfenceError(
      'unsupported-shape',
      `The group's shapes differ in ${name} ("${other.options[name]}" and "${options[name]}"), and a fence has ` +
        `only one. Pass the ${name} option, or make a fence of each shape.`,
    );
  }
  const whole = partsOf(shapes, options);
  return fence(whole.parts, whole.options);
}
