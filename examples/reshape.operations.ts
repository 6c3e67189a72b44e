// What each button of the Reshape page makes of the picked zones. None of it needs a map.
import { area, validate, type PointInput } from 'ringfence';
import { buffer, checkCoverage, difference, intersection, repair, simplify, split, union } from 'ringfence/reshape';
import { named, nameOf, type Zone } from './reshape.zones';

// #region Combine
// import { union, intersection, difference } from 'ringfence/reshape'. Each returns a valid Feature.
export const merge = (zones: Zone[]) => [named(`${nameOf(zones[0])} and more`, union(zones))];

export const keepShared = (zones: Zone[]) => [zones.reduce((shared, zone) => intersection(shared, zone))];

export const cutOut = (zones: Zone[]) => [zones.reduce((rest, zone) => difference(rest, zone))];
// #endregion

// #region Split
// A zone that the line does not cut right through comes back in one piece.
export function cutAlong(zones: Zone[], line: PointInput[]): Zone[] {
  return zones.flatMap((zone) => {
    const pieces = split(zone, line);
    return pieces.length > 1 ? pieces.map((piece, i) => named(`${nameOf(zone)} ${i + 1}`, piece)) : zone;
  });
}
// #endregion

// #region Buffer
// Metres on the ground. A negative distance shrinks, and may leave nothing.
export const grow = (zones: Zone[], metres: number) => zones.map((zone) => buffer(zone, metres));

export const isEmpty = (zone: Zone) => zone.geometry.coordinates.length === 0;
// #endregion

// #region Simplify
// The features of one collection keep the borders that they share, so no gap opens between them.
export const thin = (features: Zone[], metres: number) =>
  simplify({ type: 'FeatureCollection', features }, metres).features;
// #endregion

// #region Repair
export const isBroken = (zone: Zone) => !validate(zone).valid;

// repair returns a bare MultiPolygon over the same ground.
export const mend = (zones: Zone[]) =>
  zones.map((zone) => (isBroken(zone) ? { ...zone, geometry: repair(zone) } : zone));
// #endregion

// #region Coverage
// A gap is ground within the state that no zone covers. Slivers up to a metre wide are left out.
export function findFaults(zones: Zone[], state: Zone) {
  const { gaps, overlaps } = checkCoverage(zones, { within: state, tolerance: 1 });
  return { gaps, overlaps: overlaps.map(({ shape }) => shape) };
}
// #endregion

export function sizeOf(zones: Zone[]): string {
  const squareKilometres = zones.reduce((sum, zone) => sum + area(zone), 0) / 1e6;
  return `${Math.round(squareKilometres).toLocaleString('en')} km²`;
}

export function verticesOf(zones: Zone[]): string {
  const rings = zones.flatMap(({ geometry }) =>
    geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat(),
  );
  return `${rings.reduce((sum, ring) => sum + ring.length - 1, 0).toLocaleString('en')} vertices`;
}
