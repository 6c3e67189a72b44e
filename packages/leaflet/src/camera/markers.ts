import { Circle, CircleMarker, LatLng, LatLngBounds, Layer, LayerGroup, Marker, Polyline, type CRS } from 'leaflet';
import { nearestCopy } from '../../../core/src/camera/span';
import { addFree, listOf } from '../../../core/src/camera/subjects';
import { NO_REACH, Targets } from '../../../core/src/camera/targets';
import type { Subject } from '../../../core/src/ui/camera';
import { paintingOf } from '../crs';
import { layerFigure } from '../layer-figure';
import { readLatLng, type LatLngInput } from '../points';
import type { LeafletShape } from '../shapes';
import { circleReach, iconReach } from './icon-reach';

export type Pin = Marker | CircleMarker;

/** A layer or shape, or any iterable of markers, points, shapes and groups. A bare array as a point is `[lat, lng]`. */
export type Markers = Layer | LeafletShape | Iterable<LatLngInput | Layer | LeafletShape>;

/** What `leaflet.markercluster` adds to a cluster and to its group, and what overlays have. */
interface Extras {
  getAllChildMarkers?(): Marker[];
  getVisibleParent?: unknown;
  getBounds?(): LatLngBounds;
}

/** Half the size of the icon that stands for a cluster. */
const CLUSTER_REACH_PX = 20;

// A Circle is a CircleMarker whose radius is in metres.
export const isPin = (item: unknown): item is Pin =>
  item instanceof Marker || (item instanceof CircleMarker && !(item instanceof Circle));

const membersOf = (item: unknown): unknown[] | undefined =>
  item instanceof LayerGroup ? item.getLayers() : (item as Extras | null)?.getAllChildMarkers?.();

function readTargets(items: unknown[], crs: CRS): Targets {
  const planar = paintingOf(crs).edges === 'planar';
  const limit = planar ? Number.MAX_VALUE : 90;
  const targets = new Targets(items.length);
  let count = 0;

  function addOther(item: unknown, place: string): void {
    if (item instanceof Circle) {
      const [lng] = readLatLng(item, planar, place);
      const [west, south, east, north] = layerFigure(item, undefined, crs).toFence().bounds!;
      const half = (east - west + (east < west ? 360 : 0)) / 2;
      targets.fixed.push(lng - half, south, lng + half, north);
    } else if (item instanceof Polyline) {
      for (const vertex of item.getLatLngs().flat(2)) targets.fixed.push(...readLatLng(vertex, planar, place));
    } else if (item instanceof LatLngBounds || (item instanceof Layer && 'getBounds' in item)) {
      const box = item instanceof LatLngBounds ? item : (item as Extras).getBounds!();
      if (box.isValid()) targets.fixed.push(box.getWest(), box.getSouth(), box.getEast(), box.getNorth());
    } else if (!addFree(targets, item, planar)) {
      targets.add(...readLatLng(item, planar, place), item instanceof CircleMarker ? circleReach(item) : NO_REACH);
    }
  }

  function addAll(list: unknown[], leastReach: number): void {
    let icon: unknown;
    let reach = NO_REACH;
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      // Markers and positions take the short way, as there may be 100,000 of them.
      const isMarker = item instanceof Marker && !(item as Extras).getAllChildMarkers;
      const at = isMarker ? item.getLatLng() : item;
      if (at instanceof LatLng && Math.abs(at.lng) < Infinity && Math.abs(at.lat) <= limit) {
        if (isMarker && item.options.icon !== icon) {
          icon = item.options.icon;
          reach = iconReach(item, leastReach);
        }
        targets.add(at.lng, at.lat, isMarker ? reach : NO_REACH);
        count++;
        continue;
      }
      const members = membersOf(item);
      if (members) addAll(members, item instanceof Marker || (item as Extras).getVisibleParent ? CLUSTER_REACH_PX : 0);
      else addOther(item, `marker ${count++}`);
    }
  }

  addAll(items, 0);
  return targets;
}

/** Leaflet draws a marker only at its longitude as written, so that is moved by whole turns to the copy in view. */
function gather(items: unknown[], middle: number): void {
  for (const item of items) {
    const members = membersOf(item);
    if (members) gather(members, middle);
    if (members || !isPin(item)) continue;
    const { lat, lng, alt } = item.getLatLng();
    const nearest = nearestCopy(lng, middle);
    if (nearest !== lng) item.setLatLng(new LatLng(lat, nearest, alt));
  }
}

export function markerSubject(markers: Markers, crs: CRS): Subject {
  const items = listOf(markers, markers instanceof Layer || markers instanceof LatLngBounds);
  return { read: () => readTargets(items(), crs), gather: (middle) => gather(items(), middle) };
}
