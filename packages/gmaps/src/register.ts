import { addMethods, optionError } from '../../core/src/adapter';
import { useApi, type Maps } from './api';
import { hookPathSetters } from './shapes/path-changes';
import { animateTo, animateToRegion, fitMarkers, getRegion } from './tools/camera';
import { containsLatLng, markersInside, shapesAt, toFence } from './tools/containment';
import { validateDrawing } from './tools/guard';
import { keepInside, keepOnPath, watchFences } from './tools/markers';
import { validateShape } from './tools/validation';

/**
 * Registers the methods on an API that the page has loaded, with its `maps` library.
 * If the `marker` library is imported later, call this again.
 */
export function install(maps: typeof google.maps): void {
  const { Map, Polygon, Rectangle, Circle, Data, LatLng, Marker, marker } = maps ?? ({} as Maps);
  if (![Map, Polygon, Rectangle, Circle, Data, LatLng].every(Boolean)) {
    throw optionError(
      'The API',
      maps,
      "google.maps with its maps library: first `await google.maps.importLibrary('maps')`",
    );
  }
  useApi(maps);
  hookPathSetters(maps);
  addMethods([Polygon, Rectangle, Circle, Data, Data.Feature], {
    containsLatLng,
    toFence,
    validateShape,
    markersInside,
  });
  addMethods([Data], { shapesAt });
  addMethods([Map], { fitMarkers, animateToRegion, getRegion, validateDrawing });
  addMethods([Marker, marker?.AdvancedMarkerElement].filter(Boolean), {
    animateTo,
    watchFences,
    keepInside,
    keepOnPath,
  });
}
