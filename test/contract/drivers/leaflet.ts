// Uses only what Leaflet 1.9 and 2 have in common.
import {
  Circle,
  GeoJSON,
  LatLng,
  LayerGroup,
  Map,
  Marker,
  Polygon,
  Polyline,
  Rectangle,
  DivIcon,
  type Layer,
} from 'leaflet';
import * as functions from 'ringfence/leaflet';
import { ok } from '../check';
import type { Adapter, Box, Driver, Place, View } from '../driver';

const point = ({ lat, lng }: Place): LatLng => new LatLng(lat, lng);
const corners = ({ south, west, north, east }: Box): [number, number][] => [
  [south, west],
  // Leaflet does not wrap, so a box across 180° runs on past it.
  [north, east < west ? east + 360 : east],
];

function readPoint(value: unknown): Place {
  ok(value instanceof LatLng, 'a point is a LatLng');
  return { lat: value.lat, lng: value.lng };
}

export function leafletDriver(map: Map): Driver {
  const shown: Layer[] = [];
  function show<T extends Layer>(layer: T, on?: Map): T {
    if (on) shown.push(layer.addTo(on));
    return layer;
  }
  const jump = (on: Map, { center, zoom }: View): void => void on.setView(center, zoom, { animate: false });

  return {
    sdk: 'leaflet',
    functions: functions as unknown as Adapter,
    earthRadius: 6371000,

    async map(view) {
      jump(map, view);
      return map;
    },
    container: (on: Map) => on.getContainer(),
    camera: (on: Map) => ({ center: readPoint(on.getCenter()), zoom: on.getZoom() }),
    jump,
    settings: (on: Map) => [on.options.zoomSnap, on.getMinZoom(), on.getMaxZoom(), on.dragging.enabled()],

    point,
    readPoint,
    marker: (place, on) =>
      show(new Marker(point(place), { icon: new DivIcon({ iconSize: [26, 40], iconAnchor: [13, 40] }) }), on),
    placeOf: (marker: Marker) => readPoint(marker.getLatLng()),
    moveMarker: (marker: Marker, place) => marker.setLatLng(place),

    polygon: (rings) => new Polygon(rings),
    rectangle: (box) => new Rectangle(corners(box)),
    circle: (center, radius) => new Circle(center, { radius }),
    polyline: (places) => new Polyline(places),
    async paints(on: Map, polygon: Polygon, center) {
      jump(on, { center, zoom: 5 });
      polygon.addTo(on);
      const { x, y, width, height } = on.getContainer().getBoundingClientRect();
      const isHit = document.elementFromPoint(x + width / 2, y + height / 2) === polygon.getElement();
      polygon.remove();
      return isHit;
    },
    ringEdits: {
      setLatLngs: (polygon: Polygon, ring) => polygon.setLatLngs(ring),
      addLatLng(polygon: Polygon, ring) {
        polygon.setLatLngs(ring.slice(0, 3));
        for (const place of ring.slice(3)) polygon.addLatLng(place);
      },
      'splice and redraw'(polygon: Polygon, ring) {
        (polygon.getLatLngs()[0] as LatLng[]).splice(0, Infinity, ...ring.map(point));
        polygon.redraw();
      },
    },
    addRing: (polygon: Polygon, ring) => polygon.setLatLngs([...(polygon.getLatLngs() as LatLng[][]), ring]),
    setLine: (line: Polyline, places) => line.setLatLngs(places),
    setBox: (rectangle: Rectangle, box) => rectangle.setBounds(corners(box)),
    setCenter: (circle: Circle, center) => circle.setLatLng(center),
    setRadius: (circle: Circle, radius) => circle.setRadius(radius),

    group: (on) => show(new LayerGroup(), on),
    adopt: (group: LayerGroup) => show(group, map),
    addMember: (group: LayerGroup, ring) => new Polygon(ring).addTo(group),
    addFeature(group: LayerGroup, ring, id) {
      const [layer] = new GeoJSON({ ...new Polygon(ring).toGeoJSON(), id }).getLayers();
      return layer.addTo(group);
    },
    editMember: (member: Polygon, ring) => member.setLatLngs(ring),
    removeMember: (group: LayerGroup, member) => group.removeLayer(member),

    clear: () => shown.splice(0).forEach((layer) => layer.remove()),
  };
}
