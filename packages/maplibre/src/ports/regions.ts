import type { Feature } from 'geojson';
import type { Map as MapLibreMap, Marker } from 'maplibre-gl';
import { isSame, onSettle, paintShape, type RegionsPort } from '../../../core/src/adapter';
import { mapOfMarker } from '../internals';
import { isMarker } from '../points';
import { onShapeChange } from '../shapes/changes';
import { isSource } from '../shapes/kinds';
import { areasIn, idIn, paintFeature } from '../shapes/painted';
import { markerTools } from './marker';
import { pointerPort } from './pointer';
import { shapePort } from './shape';

export function regionsPort(map: MapLibreMap): RegionsPort {
  const port = pointerPort(map);
  return {
    ...port,
    centerOn: (position) => void map.setCenter(position),
    zoomByKey(step, around) {
      if (!map.keyboard.isEnabled()) return false;
      map.zoomTo(Math.round(map.getZoom()) + step, { around: map.unproject(port.project(around)), duration: 300 });
      return true;
    },
    shape(shape, group) {
      const source = group ?? shape;
      if (!isSource(source)) return;
      const feature = group ? (shape as Feature) : undefined;
      return {
        feature: feature && { id: idIn(source, feature), properties: feature.properties },
        painted: () => (feature ? paintFeature(feature) : paintShape(shapePort, source)),
        isOnMap: () => !!map.style && isSame(source, map.getSource(source.id)),
        onChange: (listener) => onShapeChange(source, listener),
      };
    },
    marker(marker) {
      const tools = markerTools(marker as Marker);
      return {
        anchor: tools.port.get,
        isOnMap: () => isSame(map, mapOfMarker(marker as Marker)),
        onChange: (listener) => onSettle(tools, listener),
      };
    },
    group(group) {
      if (!isSource(group)) return;
      return { list: () => areasIn(group), onChange: (listener) => onShapeChange(group, listener) };
    },
    // Markers are stacked as any elements are.
    compare(a, b) {
      if (!isMarker(a) || !isMarker(b) || isSame(a, b)) return 0;
      const [first, second] = [a.getElement(), b.getElement()];
      const isLater = second.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_FOLLOWING;
      return +first.style.zIndex - +second.style.zIndex || (isLater ? 1 : -1);
    },
  };
}
