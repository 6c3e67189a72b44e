import {
  all,
  nearestCopy,
  onSettle,
  paintShape,
  webMercator,
  type NativeRegion,
  type RegionsPort,
} from '../../../core/src/adapter';
import { api, listen, unproxied } from '../api';
import { isAdvanced, isMarker, mapOfMarker, toLatLng, type AnyMarker } from '../points';
import { onShapeChange } from '../shapes/changes';
import { areasIn, asPiece } from '../shapes/kinds';
import { cameraOf } from './map';
import { markerTools } from './marker';
import { pointerPort } from './pointer';
import { shapePort } from './shape';

const SHOWING = 'map_changed visible_changed style_changed zindex_changed';

function featureOf(feature: google.maps.Data.Feature): NativeRegion['feature'] {
  const properties: Record<string, unknown> = {};
  feature.forEachProperty((value, name) => (properties[name] = value));
  return { id: feature.getId(), properties };
}

export function regionsPort(map: google.maps.Map): RegionsPort {
  const { Data, MVCArray, MVCObject } = api();
  /** A feature does not know its layer. */
  const layers = new WeakMap<object, google.maps.Data>();

  function setting(object: unknown, name: 'visible' | 'zIndex'): unknown {
    if (object instanceof MVCObject) return object.get(name);
    if (isAdvanced(object)) return name === 'zIndex' ? object.zIndex : !object.hidden;
    const style = layers.get(object as object)?.getStyle();
    return (typeof style === 'function' ? style(object as google.maps.Data.Feature) : style)?.[name];
  }
  const heightOf = (object: unknown): number => Number(setting(object, 'zIndex') ?? 0);
  const onShowing = (object: unknown, listener: () => void) =>
    object instanceof MVCObject ? listen(object, SHOWING, listener) : undefined;
  const latitudeOf = (marker: AnyMarker): number => markerTools(marker).port.get()![1];

  return {
    ...pointerPort(map),
    centerOn: (position) => map.setCenter(toLatLng(position)),
    zoomByKey(step, around) {
      if (map.get('keyboardShortcuts') === false) return false;
      const { center, zoom } = cameraOf(map)!;
      map.moveCamera({ zoom: Math.round(zoom) + step });
      // Google has no zoom round a place. Its limits may have allowed less than a step.
      const shrink = 2 ** (zoom - map.getZoom()!);
      const pivot = webMercator.project([nearestCopy(around[0], center[0]), around[1]]);
      const [x, y] = webMercator.project(center).map((at, i) => pivot[i] + (at - pivot[i]) * shrink);
      map.moveCamera({ center: toLatLng(webMercator.unproject(x, y)) });
      return true;
    },
    shape(givenShape, givenGroup) {
      const [shape, group] = [givenShape, givenGroup].map(unproxied);
      if (!asPiece(shape) && !areasIn(shape)) return;
      const isFeature = shape instanceof Data.Feature;
      if (isFeature && group instanceof Data) layers.set(shape, group);
      else if (isFeature && map.data.contains(shape)) layers.set(shape, map.data);
      const holder = layers.get(shape as object) ?? shape;
      return {
        feature: isFeature ? featureOf(shape) : undefined,
        painted: () => paintShape(shapePort, shape),
        isOnMap: () => holder instanceof MVCObject && (holder as google.maps.Data).getMap?.() === map,
        isVisible: () => setting(shape, 'visible') !== false,
        onChange: (listener) =>
          all(onShapeChange(shape, listener), holder === group ? undefined : onShowing(holder, listener)),
      };
    },
    marker(given) {
      const marker = unproxied(given);
      const tools = markerTools(marker as AnyMarker);
      return {
        anchor: tools.port.get,
        isOnMap: () => mapOfMarker(marker as AnyMarker) === map,
        isVisible: () => setting(marker, 'visible') !== false,
        // Through the marker's tools, which share one watch of its position.
        onChange: (listener) => all(onShowing(marker, listener), onSettle(tools, listener)),
      };
    },
    group(given) {
      const group = unproxied(given);
      if (!(group instanceof Data || group instanceof MVCArray || group instanceof Set)) return;
      return {
        list: () => areasIn(group)!,
        onChange: (listener) => all(onShapeChange(group, listener), onShowing(group, listener)),
      };
    },
    // Of two markers, Google paints the southern on top.
    compare(first, second) {
      const [a, b] = [first, second].map(unproxied);
      return heightOf(a) - heightOf(b) || (isMarker(a) && isMarker(b) ? latitudeOf(b) - latitudeOf(a) : 0);
    },
  };
}
