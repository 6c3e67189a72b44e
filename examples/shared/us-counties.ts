// The counties of the United States, from the Census Bureau's outlines.
import type { Feature, FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import L from 'leaflet';
import { feature } from 'topojson-client';
import atlasUrl from 'us-atlas/counties-10m.json?url';

type Area = Polygon | MultiPolygon;

/** A state or county. Its id is its FIPS code, and a county's starts with that of its state. */
export type Place = Feature<Area, { name: string }> & { id: string };

/** From Guam to the Virgin Islands. Shapes answer on every copy of the world, so a map must keep to the painted one. */
export const US_BOUNDS = L.latLngBounds([-40, -250], [80, -20]);

/** Guam and the western Aleutians lie beyond 180°. Leaflet paints them beside Alaska only if their longitudes run on. */
export const coordsToLatLng = ([lng, lat]: number[]): L.LatLng => L.latLng(lat, lng > 0 ? lng - 360 : lng);

/** Codes from 500 up are cities that lie in no county. Six of them, such as Baltimore, share a name with one. */
const isCity = ({ id }: Place): boolean => Number(id.slice(2)) >= 500;

export async function loadCounties() {
  const atlas = await (await fetch(atlasUrl)).json();
  const placesIn = (layer: string): Place[] =>
    ((feature(atlas, atlas.objects[layer]) as unknown as FeatureCollection).features as Place[]).sort((a, b) =>
      a.id.localeCompare(b.id),
    );
  const [states, counties] = [placesIn('states'), placesIn('counties')];
  const stateNames = new Map(states.map(({ id, properties }) => [id, properties.name]));

  function nameOf(county: Place): string {
    const { name } = county.properties;
    const suffix = isCity(county) && !name.endsWith(' City') ? ' (city)' : '';
    return `${name}${suffix}, ${stateNames.get(county.id.slice(0, 2))}`;
  }
  return { states, counties, nameOf };
}
