import {
  Circle,
  CircleMarker,
  LatLng,
  LatLngBounds,
  Layer,
  LayerGroup,
  Marker,
  Polyline,
  type Map as LeafletMap,
} from 'leaflet';
import {
  addGeoJSON,
  barePointTargets,
  circleSnapshotBounds,
  listOf,
  nearestCopy,
  NO_REACH,
  Targets,
  type CircleSnapshot,
  type Destination,
} from '../../../core/src/adapter';
import { clusterGroupOf } from '../internals';
import { readLatLng, type LatLngInput } from '../points';
import { isPin, type LeafletShape, type Pin } from '../shapes/kinds';
import { isUpright, paintingOf } from '../shapes/painting';
import { snapshotOf } from '../shapes/snapshot';
import { circleReach, iconReach } from './icon-reach';

/** A layer or shape, or any iterable of markers, points, shapes and groups. A bare array as a point is `[lat, lng]`. */
export type Markers = Layer | LeafletShape | Iterable<LatLngInput | Layer | LeafletShape>;

/** What `leaflet.markercluster` adds to a cluster, and what overlays have. */
interface Extras {
  getAllChildMarkers?(): Marker[];
  getBounds?(): LatLngBounds;
}

/** Half the size of the icon that stands for a cluster. */
const CLUSTER_REACH_PX = 20;

/** What a group or cluster holds. A group counts once, as it may hold itself. */
function membersOf(item: unknown, seen: Set<unknown>): unknown[] | undefined {
  if (!(item instanceof LayerGroup)) return (item as Extras | null)?.getAllChildMarkers?.();
  if (seen.has(item)) return [];
  seen.add(item);
  return item.getLayers();
}

/** Any marker of a cluster group may end up under a cluster's icon. */
const leastReachOf = (marker: Pin): number => (clusterGroupOf(marker) ? CLUSTER_REACH_PX : 0);

// There may be 100,000 positions or markers, so each kind has a tight loop. It adds those from `i` on, and gives the
// index of the first item that is something else, or needs a closer look.

function addPositions(targets: Targets, list: unknown[], i: number, limit: number): number {
  for (; i < list.length; i++) {
    const at = list[i];
    if (!(at instanceof LatLng && Math.abs(at.lng) < Infinity && Math.abs(at.lat) <= limit)) break;
    targets.add(at.lng, at.lat, NO_REACH);
  }
  return i;
}

function addMarkers(targets: Targets, list: unknown[], i: number, limit: number): number {
  let icon: unknown;
  let isMeasured = false;
  let reach = NO_REACH;
  for (; i < list.length; i++) {
    const marker = list[i];
    if (!(marker instanceof Marker) || (marker as Extras).getAllChildMarkers) break;
    const at = marker.getLatLng();
    if (!(at && Math.abs(at.lng) < Infinity && Math.abs(at.lat) <= limit)) break;
    // Markers in a row that share an icon are measured once, by the first that is painted.
    if (marker.options.icon !== icon || (!isMeasured && marker.getElement())) {
      isMeasured = !!marker.getElement();
      icon = marker.options.icon;
      reach = iconReach(marker, leastReachOf(marker));
    }
    targets.add(at.lng, at.lat, reach);
  }
  return i;
}

function readTargets(items: unknown[], map: LeafletMap): Targets {
  const crs = map.options.crs!;
  const planar = paintingOf(crs).edges === 'planar';
  const limit = planar ? Number.MAX_VALUE : 90;
  const bare = isUpright(crs) && !map.options.maxBounds ? barePointTargets(items, LatLng, limit) : undefined;
  if (bare) return bare;
  const targets = new Targets(isUpright(crs));
  const seen = new Set();
  let count = 0;

  function addOther(item: unknown, place: string): void {
    if (item instanceof Circle) {
      const [lng] = readLatLng(item, planar, place);
      targets.fixCircle(circleSnapshotBounds(snapshotOf(item, {}, crs) as CircleSnapshot), lng);
    } else if (item instanceof Polyline) {
      for (const vertex of item.getLatLngs().flat(2)) targets.fixed.push(...readLatLng(vertex, planar, place));
    } else if (item instanceof LatLngBounds || (item instanceof Layer && 'getBounds' in item)) {
      const box = item instanceof LatLngBounds ? item : (item as Extras).getBounds!();
      if (box.isValid()) targets.fixed.push(box.getWest(), box.getSouth(), box.getEast(), box.getNorth());
    } else if (!addGeoJSON(targets, item, planar, place)) {
      targets.add(
        ...readLatLng(item, planar, place),
        item instanceof CircleMarker ? circleReach(item, leastReachOf(item)) : NO_REACH,
      );
    }
  }

  function addAll(list: unknown[]): void {
    for (let i = 0; i < list.length; i++) {
      const start = i;
      i = addMarkers(targets, list, addPositions(targets, list, start, limit), limit);
      count += i - start;
      if (i === list.length) return;
      const item = list[i];
      const members = membersOf(item, seen);
      if (members) addAll(members);
      else addOther(item, `marker ${count++}`);
    }
  }

  addAll(items);
  return targets;
}

/** Leaflet draws a marker only at its longitude as written, so that is moved by whole turns to the copy in view. */
function gather(items: unknown[], middle: number, seen = new Set()): void {
  for (const item of items) {
    const members = membersOf(item, seen);
    if (members) gather(members, middle, seen);
    if (members || !isPin(item)) continue;
    const { lat, lng, alt } = item.getLatLng();
    const nearest = nearestCopy(lng, middle);
    if (Math.abs(nearest - lng) > 0) item.setLatLng(new LatLng(lat, nearest, alt));
  }
}

export function destinationOf(markers: Markers, map: LeafletMap): Destination {
  const items = listOf(markers, markers instanceof Layer || markers instanceof LatLngBounds);
  return { read: () => readTargets(items(), map), gather: (middle) => gather(items(), middle) };
}
