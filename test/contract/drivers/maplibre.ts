// MapLibre has no shape objects, so each shape here is a GeoJSON source of its own.
import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { LngLat, Marker, type GeoJSONSource, type Map as MapLibreMap } from 'maplibre-gl';
import * as functions from 'ringfence/maplibre';
import { ok } from '../check';
import type { Adapter, Box, Driver, Place, Ring, View } from '../driver';
import { at, RADIANS, wrap } from '../places';

const EARTH_RADIUS = 6371008.8;
/** So many that the rim of a circle of 1 km is right to 3 mm. */
const CIRCLE_VERTICES = 1440;

const xy = ({ lat, lng }: Place): [number, number] => [lng, lat];
const closed = (ring: Ring) => [...ring, ...ring.slice(0, 1)].map(xy);
const featureOf = (geometry: Geometry): Feature => ({ type: 'Feature', properties: {}, geometry });
const lineOf = (places: Place[]) => featureOf({ type: 'LineString', coordinates: places.map(xy) });

function readPoint(value: unknown): Place {
  ok(value instanceof LngLat, 'a point is a LngLat');
  return { lat: value.lat, lng: value.lng };
}

/** GeoJSON says which rings are holes: here, those that start within the box of the first. */
function polygonOf([shell, ...others]: Ring[]): Feature {
  const isHole = ([start]: Ring): boolean =>
    (['lat', 'lng'] as const).every(
      (axis) => shell.some((each) => each[axis] < start[axis]) && shell.some((each) => each[axis] > start[axis]),
    );
  const parts = [[shell, ...others.filter(isHole)], ...others.filter((ring) => !isHole(ring)).map((ring) => [ring])];
  return featureOf({ type: 'MultiPolygon', coordinates: parts.map((rings) => rings.map(closed)) });
}

function boxOf({ west, south, east, north }: Box): Feature {
  // Longitudes are literal, so a box across 180° runs on past it.
  const right = east < west ? east + 360 : east;
  return polygonOf([[at(south, west), at(south, right), at(north, right), at(north, west)]]);
}

function circleOf(center: Place, radius: number): Feature {
  const [lat, reach] = [center.lat * RADIANS, radius / EARTH_RADIUS];
  const holdsPole = lat + reach > Math.PI / 2;
  const ring = Array.from({ length: CIRCLE_VERTICES }, (_, i) => {
    const bearing = (2 * Math.PI * i) / CIRCLE_VERTICES;
    const sine = Math.sin(lat) * Math.cos(reach) + Math.cos(lat) * Math.sin(reach) * Math.cos(bearing);
    const east = Math.sin(bearing) * Math.sin(reach) * Math.cos(lat);
    const turn = Math.atan2(east, Math.cos(reach) - Math.sin(lat) * sine);
    return at(Math.asin(sine) / RADIANS, center.lng + turn / RADIANS);
  });
  const [left, right] = [center.lng - 180, center.lng + 180];
  return polygonOf([holdsPole ? [...ring, at(ring[0].lat, left), at(90, left), at(90, right)] : ring]);
}

/** The map's style must have loaded. It keeps its bearing, pitch and projection throughout. */
export function maplibreDriver(map: MapLibreMap): Driver {
  const undo: (() => void)[] = [];
  const groups: GeoJSONSource[] = [];
  const circles = new WeakMap<GeoJSONSource, [Place, number]>();
  const isNorthUp = !map.getBearing() && !map.getPitch() && map.getProjection()?.type !== 'globe';
  let count = 0;

  function source(data: Feature | FeatureCollection): GeoJSONSource {
    const id = `shape-${count++}`;
    map.addSource(id, { type: 'geojson', data, tolerance: 0 });
    undo.push(() => map.removeSource(id));
    return map.getSource(id)!;
  }
  const dataOf = <T = Feature>(shape: GeoJSONSource) => shape.serialize().data as T;
  const membersOf = (group: GeoJSONSource) => dataOf<FeatureCollection>(group).features;
  const setMembers = (group: GeoJSONSource, features: Feature[]) =>
    void group.setData({ type: 'FeatureCollection', features });
  function addTo(group: GeoJSONSource, member: Feature): Feature {
    setMembers(group, [...membersOf(group), member]);
    return member;
  }
  function setCircle(circle: GeoJSONSource, center: Place, radius: number): GeoJSONSource {
    circles.set(circle, [center, radius]);
    circle.setData(circleOf(center, radius));
    return circle;
  }
  const jump = (on: MapLibreMap, { center, zoom }: View): void => void on.jumpTo({ center, zoom });

  return {
    sdk: 'maplibre',
    functions: functions as unknown as Adapter,
    earthRadius: EARTH_RADIUS,

    async map(view) {
      jump(map, view);
      return map;
    },
    container: (on: MapLibreMap) => on.getContainer(),
    camera: (on: MapLibreMap) => ({ center: readPoint(on.getCenter()), zoom: on.getZoom(), worldSize: 512 }),
    jump,
    settings: (on: MapLibreMap) => [on.getZoomSnap(), on.getBearing(), on.getPitch(), on.dragPan.isEnabled()],
    perspective: isNorthUp
      ? undefined
      : {
          pixelOf({ lat, lng }) {
            const middle = map.getCenter().lng;
            const { x, y } = map.project([middle + wrap(lng - middle), lat]);
            return [x, y];
          },
          placeAt: (pixel) => readPoint(map.unproject(pixel)),
        },

    point: ({ lat, lng }) => new LngLat(lng, lat),
    readPoint,
    marker(place, on) {
      const marker = new Marker().setLngLat(place);
      undo.push(() => marker.remove());
      return on ? marker.addTo(on) : marker;
    },
    placeOf: (marker: Marker) => readPoint(marker.getLngLat()),
    moveMarker: (marker: Marker, place) => marker.setLngLat(place),

    polygon: (rings) => source(polygonOf(rings)),
    rectangle: (box) => source(boxOf(box)),
    circle: (center, radius) => setCircle(source(polygonOf([[]])), center, radius),
    polyline: (places) => source(lineOf(places)),
    async paints(on: MapLibreMap, polygon: GeoJSONSource, center) {
      jump(on, { center, zoom: 5 });
      await on.addLayer({ id: 'asked', type: 'fill', source: polygon.id }).once('idle');
      const isHit = on.queryRenderedFeatures(on.project(center)).length > 0;
      on.removeLayer('asked');
      return isHit;
    },
    ringEdits: {
      setData: (polygon: GeoJSONSource, ring) => polygon.setData(polygonOf([ring])),
      'setData with the same object': (polygon: GeoJSONSource, ring) =>
        polygon.setData(Object.assign(dataOf(polygon), polygonOf([ring]))),
    },
    addRing(polygon: GeoJSONSource, ring) {
      const feature = dataOf<Feature<GeoJSON.MultiPolygon>>(polygon);
      feature.geometry.coordinates[0].push(closed(ring));
      polygon.setData(feature);
    },
    setLine: (line: GeoJSONSource, places) => line.setData(lineOf(places)),
    setBox: (rectangle: GeoJSONSource, box) => rectangle.setData(boxOf(box)),
    setCenter: (circle: GeoJSONSource, center) => setCircle(circle, center, circles.get(circle)![1]),
    setRadius: (circle: GeoJSONSource, radius) => setCircle(circle, circles.get(circle)![0], radius),

    group() {
      groups.push(source({ type: 'FeatureCollection', features: [] }));
      return groups.at(-1);
    },
    adopt(shown: functions.ShownFence) {
      groups.push(shown);
      undo.push(shown.remove);
      return shown;
    },
    addMember: (group, ring) => addTo(group, polygonOf([ring])),
    addFeature: (group, ring, id) => addTo(group, { ...polygonOf([ring]), id }),
    editMember(member: Feature, ring) {
      const group = groups.find((each) => membersOf(each).includes(member))!;
      member.geometry = polygonOf([ring]).geometry;
      setMembers(group, membersOf(group));
    },
    removeMember(group, member) {
      const others = membersOf(group).filter((each) => each !== member);
      setMembers(group, others);
    },

    clear() {
      groups.length = 0;
      for (const step of undo.splice(0)) step();
    },
  };
}
