// Uses documented API only, so it drives the live API and the test double alike.
import * as functions from 'ringfence/gmaps';
import { ok, until } from '../check';
import type { Adapter, Driver, Place, View } from '../driver';
import { isFilledAt } from '../google-pointer';

type Polygon = google.maps.Polygon;
type Advanced = google.maps.marker.AdvancedMarkerElement;
export type MarkerKind = 'Marker' | 'AdvancedMarkerElement';

/** Google bills for each map, so every check shares the one given. Advanced markers need it to have a `mapId`. */
export function googleDriver(map: google.maps.Map, markerKind: MarkerKind): Driver {
  const { Circle, Data, LatLng, Marker, MVCArray, Polygon, Polyline, Rectangle } = google.maps;
  const cleanups: (() => void)[] = [];
  const fractionalZoom = map.get('isFractionalZoomEnabled');
  const point = ({ lat, lng }: Place): google.maps.LatLng => new LatLng(lat, lng);
  const jump = (on: google.maps.Map, view: View): void => on.moveCamera(view);

  function readPoint(value: unknown): Place {
    ok(value instanceof LatLng, 'a point is a LatLng');
    return { lat: value.lat(), lng: value.lng() };
  }

  return {
    sdk: 'google',
    functions: functions as unknown as Adapter,
    earthRadius: 6378137,

    async map(view) {
      await until(() => map.getBounds());
      // Otherwise a setting that one check's flight left changed would look normal to the next.
      map.set('isFractionalZoomEnabled', fractionalZoom);
      jump(map, view);
      await until(() => map.getZoom() === view.zoom && map.getBounds()!.contains(view.center));
      return map;
    },
    // Google fills the div with one child, and that is what takes input and goes fullscreen.
    container: (on: google.maps.Map) => on.getDiv().firstElementChild as HTMLElement,
    camera: (on: google.maps.Map) => ({ center: readPoint(on.getCenter()), zoom: on.getZoom()! }),
    jump,
    settings: (on: google.maps.Map) =>
      ['isFractionalZoomEnabled', 'minZoom', 'maxZoom', 'gestureHandling'].map((name) => on.get(name)),

    point,
    readPoint,
    marker(position, on) {
      if (markerKind === 'Marker') {
        const marker = new Marker({ position, map: on });
        cleanups.push(() => marker.setMap(null));
        return marker;
      }
      const marker = new google.maps.marker.AdvancedMarkerElement({ position, map: on });
      cleanups.push(() => (marker.map = null));
      return marker;
    },
    placeOf: (marker) => readPoint(marker instanceof Marker ? marker.getPosition() : new LatLng(marker.position)),
    moveMarker(marker: google.maps.Marker | Advanced, place) {
      if (marker instanceof Marker) marker.setPosition(place);
      else marker.position = place;
    },

    polygon: (paths) => new Polygon({ paths }),
    rectangle: (bounds) => new Rectangle({ bounds }),
    circle: (center, radius) => new Circle({ center, radius }),
    polyline: (path) => new Polyline({ path }),
    paints: isFilledAt,
    ringEdits: {
      setPath: (polygon: Polygon, ring) => polygon.setPath(ring),
      setPaths: (polygon: Polygon, ring) => polygon.setPaths([ring]),
      setOptions: (polygon: Polygon, ring) => polygon.setOptions({ paths: [ring] }),
      'setAt on the paths': (polygon: Polygon, ring) => polygon.getPaths().setAt(0, new MVCArray(ring.map(point))),
      setAt: (polygon: Polygon, ring) => ring.forEach((place, i) => polygon.getPath().setAt(i, point(place))),
      'insertAt and removeAt': (polygon: Polygon, ring) =>
        ring.forEach((place, i) => {
          polygon.getPath().insertAt(i, point(place));
          polygon.getPath().removeAt(i + 1);
        }),
      'clear and push'(polygon: Polygon, ring) {
        polygon.getPath().clear();
        for (const place of ring) polygon.getPath().push(point(place));
      },
    },
    addRing: (polygon: Polygon, ring) => polygon.getPaths().push(new MVCArray(ring.map(point))),
    setLine: (line: google.maps.Polyline, places) => line.setPath(places),
    setBox: (rectangle: google.maps.Rectangle, box) => rectangle.setBounds(box),
    setCenter: (circle: google.maps.Circle, center) => circle.setCenter(center),
    setRadius: (circle: google.maps.Circle, radius) => circle.setRadius(radius),

    group(on) {
      const data = new Data({ map: on });
      cleanups.push(() => data.setMap(null));
      return data;
    },
    adopt(data: google.maps.Data) {
      cleanups.push(() => data.setMap(null));
      return data;
    },
    addMember: (data: google.maps.Data, ring) => data.add({ geometry: new Data.Polygon([ring]) }),
    addFeature: (data: google.maps.Data, ring, id) => data.add({ id, geometry: new Data.Polygon([ring]) }),
    editMember: (feature: google.maps.Data.Feature, ring) => feature.setGeometry(new Data.Polygon([ring])),
    removeMember: (data: google.maps.Data, feature) => data.remove(feature),

    clear: () => cleanups.splice(0).forEach((cleanup) => cleanup()),
  };
}
