import { angleBetween, RADIANS } from '../base/longitude';
import type { Bounds, Position } from '../base/types';
import { contact, CROSS, meetingPoint } from '../edges/contact';
import { layOut } from '../edges/lay-out';
import type { Leg, Spot } from '../edges/leg';
import { POLE_PAD, type Outline } from '../edges/outline';
import { segmentsNear } from '../edges/segments-near';
import { sideOf } from '../edges/side';
import type { FlatFence } from '../fence/fence';
import { FLAT_SHAPE, type Circle } from '../input/flat-shape';

/** Where a leg is on a border: at one spot, or from one spot to another. */
export type Contact = [from: Spot, to: Spot];

/** A circle that reaches less far over a leg only touches it: a micrometre, in radians. */
const TANGENT = 1.6e-13;

/** The ends of segment `s` of `p` that lie on segment `t` of `q`. */
function endsOn(p: Outline, s: number, q: Outline, t: number): Position[] {
  return [s, s + 1].flatMap((point): Position[] => {
    const [x, y] = [p.xy[2 * point], p.xy[2 * point + 1]];
    const isBetween = (x - q.xy[2 * t]) * (x - q.xy[2 * t + 2]) <= 0;
    return isBetween && !sideOf(q, t, x, y, p.roundings?.get(point)) ? [[x, y]] : [];
  });
}

const steepness = ({ xy }: Outline, s: number): number =>
  Math.abs((xy[2 * s + 3] - xy[2 * s + 1]) / (xy[2 * s + 2] - xy[2 * s]));

/** False only if a fence's border keeps clear of every leg between points of a box. */
export function mayMeetIn({ outlines, members }: FlatFence, [west, south, east, north]: Bounds): boolean {
  if (outlines.length !== 1 || members) return true;
  const [outline] = outlines;
  const bulge = outline.model.bulge * (east - west) ** 2;
  const isPlain = west > -180 && east < 180 && east - west < 180 && south - bulge > -90 && north + bulge < 90;
  return (outline.wraps && !isPlain) || segmentsNear(outline, [west, south - bulge, east, north + bulge]).length > 0;
}

function boxOf({ xy, model }: Outline, s: number): Bounds {
  const [ax, ay, bx, by] = [xy[2 * s], xy[2 * s + 1], xy[2 * s + 2], xy[2 * s + 3]];
  const bulge = model.bulge && model.bulge * (bx - ax) ** 2;
  return [Math.min(ax, bx), Math.min(ay, by) - bulge, Math.max(ax, bx), Math.max(ay, by) + bulge];
}

function edgeContacts(border: Outline, leg: Leg, contacts: Contact[]): void {
  const settings = { ...border.flat.settings, antimeridian: leg.isShortWay ? 'shortest' : 'literal' } as const;
  const flat = {
    xy: Float64Array.of(...leg.from, ...leg.to),
    ringStarts: [0, 2],
    partStarts: [0, 1],
    given: {},
    settings,
  };
  const path = layOut(flat, { open: true, unrolled: !border.wraps, onAntipodal: () => {} });
  path.ringOf.forEach((ring, s) => {
    if (ring < 0 || path.vertexOf[s] === POLE_PAD) return;
    for (const t of segmentsNear(border, boxOf(path, s))) {
      const kind = contact(path, s, border, t);
      if (!kind) continue;
      // A touch is at a vertex, which is exact. A crossing is read off the flatter line, where rounding matters less.
      const points = kind === CROSS ? [] : [...endsOn(path, s, border, t), ...endsOn(border, t, path, s)];
      const isFlatter = steepness(path, s) < steepness(border, t);
      if (!points.length) points.push(isFlatter ? meetingPoint(border, t, path, s) : meetingPoint(path, s, border, t));
      const spots = points.map((point) => leg.spotAt(point)).sort((a, b) => a.fraction - b.fraction);
      contacts.push([spots[0], spots[spots.length - 1]]);
    }
  });
}

export function bearing([ax, ay]: Position, [bx, by]: Position): number {
  const [east, sin, cos] = [(bx - ax) * RADIANS, Math.sin(ay * RADIANS), Math.cos(by * RADIANS)];
  return Math.atan2(Math.sin(east) * cos, Math.sin((by - ay) * RADIANS) + 2 * sin * cos * Math.sin(east / 2) ** 2);
}

/** How far along a leg's line, drawn on past both ends, it crosses a rim. `radius` is in the units of its length. */
function rimDistances({ edges, from, to }: Leg, center: Position, radius: number): number[] {
  if (edges === 'planar') {
    const [dx, dy, cx, cy] = [to[0] - from[0], to[1] - from[1], center[0] - from[0], center[1] - from[1]];
    const length = Math.hypot(dx, dy);
    const [along, aside] = [(cx * dx + cy * dy) / length, Math.abs(cx * dy - cy * dx) / length];
    const half = Math.sqrt((radius - aside) * (radius + aside));
    return [along - half, along + half];
  }
  const away = angleBetween(...from, ...center);
  const turn = bearing(from, center) - bearing(from, to);
  const aside = Math.abs(Math.asin(Math.sin(away) * Math.sin(turn)));
  const along = Math.atan2(Math.sin(away) * Math.cos(turn), Math.cos(away));
  if (radius - aside < TANGENT) return [along];
  const half =
    2 * Math.asin(Math.sqrt((Math.sin((radius + aside) / 2) * Math.sin((radius - aside) / 2)) / Math.cos(aside)));
  return [along - half, along + half, along - half + 2 * Math.PI, along + half + 2 * Math.PI];
}

function rimContacts({ center, radius }: Circle, unit: number, leg: Leg): Contact[] {
  return rimDistances(leg, center, radius / unit).flatMap((distance): Contact[] => {
    const fraction = distance / leg.length;
    if (!(fraction >= 0 && fraction <= 1)) return [];
    const spot = { fraction, position: leg.pointBetween(leg.from, leg.end.position, fraction) };
    return [[spot, spot]];
  });
}

/** Where a leg meets a fence's edges or rim, in no order. It may name spots where it only comes closest. */
export function contactsOf(fence: FlatFence, leg: Leg): Contact[] {
  const { circle, settings } = fence[FLAT_SHAPE];
  if (circle) return rimContacts(circle, fence.planar ? 1 : settings.earthRadius, leg);
  const contacts: Contact[] = [];
  for (const outline of fence.outlines) edgeContacts(outline, leg, contacts);
  return contacts;
}
