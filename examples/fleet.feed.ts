// A made-up position feed. As a real one does, it gives longitudes from -180 to 180.
import type { LatLngLiteral } from 'leaflet';

export const REPORT_MS = 1000;
export const names = ['Albatross', 'Bonito', 'Coral', 'Dorado', 'Egret', 'Frigatebird'];

/** The ships trail over more than half of a lap round Fiji, so some are always on each side of 180°. */
function positionOf(ship: number, step: number): LatLngLiteral {
  const angle = 0.06 * step - 0.75 * ship;
  const radius = 5.2 + 1.6 * Math.sin(0.08 * step) + 0.4 * (ship % 2);
  const lng = 180 + radius * Math.cos(angle);
  return { lat: -17.5 + 0.8 * radius * Math.sin(angle), lng: lng > 180 ? lng - 360 : lng };
}

const positionsAt = (step: number) => names.map((_, ship) => positionOf(ship, step));

export const firstPositions = positionsAt(0);

export function onPositions(listener: (positions: LatLngLiteral[]) => void): void {
  let step = 0;
  setInterval(() => listener(positionsAt(++step)), REPORT_MS);
}
