export const RADIANS = Math.PI / 180;

/** The same meridian in [-180, 180). Exact: no step here rounds. */
export function wrapLongitude(lng: number): number {
  if (lng >= -180 && lng < 180) return lng;
  const rest = lng % 360;
  return rest >= 180 ? rest - 360 : rest < -180 ? rest + 360 : rest + 0;
}

/** The whole turns to take off a step in longitude so that it goes the short way. Half a turn goes as written. */
export function excessTurns(step: number): number {
  return Math.abs(step) <= 180 ? 0 : Math.sign(step) * Math.ceil((Math.abs(step) - 180) / 360);
}

/** The angle between two positions as seen from the earth's centre, in radians. Accurate at every distance. */
export function angleBetween(ax: number, ay: number, bx: number, by: number): number {
  const east = Math.sin(((bx - ax) * RADIANS) / 2) ** 2;
  const north = Math.sin(((by - ay) * RADIANS) / 2) ** 2;
  const middle = Math.sin(((by + ay) * RADIANS) / 2) ** 2;
  const across = Math.cos(ay * RADIANS) * Math.cos(by * RADIANS);
  const west = Math.cos(((bx - ax) * RADIANS) / 2) ** 2;
  return 2 * Math.atan2(Math.sqrt(north + across * east), Math.sqrt(middle + across * west));
}
