// The zones that the Reshape page starts with.
import type { Feature, MultiPolygon, Polygon } from 'geojson';
import { circle, toGeoJSON } from 'ringfence';
import { loadCounties, type Place } from './shared/us-counties';

export type Zone = Feature<Polygon | MultiPolygon>;

const WEST_VIRGINIA = '54';
const MISSING_COUNTY = 'Braxton';
const DEPOT = { lat: 38.35, lng: -81.63 };
// prettier-ignore
const BOW_TIE = [[-79.5, 37.9], [-78.4, 38.3], [-78.4, 37.7], [-79.5, 38.2], [-79.5, 37.9]];

export const named = (name: string, zone: Zone): Zone => ({ ...zone, properties: { name } });
export const nameOf = (zone: Zone): string => zone.properties!.name;

export const zoneOfRing = (name: string, ring: number[][]): Zone => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates: [ring] },
});

export async function loadZones(): Promise<{ state: Zone; firstZones: Zone[] }> {
  const all = await loadCounties();
  const isInState = ({ id }: Place) => id.startsWith(WEST_VIRGINIA);
  const counties = all.counties.filter((county) => isInState(county) && nameOf(county) !== MISSING_COUNTY);
  return {
    state: all.states.find(isInState)!,
    firstZones: [
      ...counties.sort((a, b) => nameOf(a).localeCompare(nameOf(b))),
      named('Depot range', toGeoJSON(circle(DEPOT, 30_000)) as Zone),
      zoneOfRing('Sketch', BOW_TIE),
    ],
  };
}
