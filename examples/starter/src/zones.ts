// Where the zones are kept. They are plain GeoJSON, so a server can store them as they are.
import type { FeatureCollection } from 'geojson';

const KEY = 'zones';

// GeoJSON is longitude first, and a ring ends where it began.
// prettier-ignore
const PARK = [[-0.188, 51.503], [-0.151, 51.503], [-0.158, 51.513], [-0.191, 51.51], [-0.188, 51.503]];

const FIRST_ZONES: FeatureCollection = {
  type: 'FeatureCollection',
  features: [
    { type: 'Feature', properties: { name: 'Hyde Park' }, geometry: { type: 'Polygon', coordinates: [PARK] } },
  ],
};

export function loadZones(): FeatureCollection {
  const saved = localStorage.getItem(KEY);
  return saved ? JSON.parse(saved) : FIRST_ZONES;
}

export function saveZones(zones: FeatureCollection): void {
  localStorage.setItem(KEY, JSON.stringify(zones));
}
