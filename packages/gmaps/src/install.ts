import { optionError } from '../../core/src/input/options';
import { addMethods } from '../../core/src/painted/methods';
import { useApi, type Maps } from './api';
import { animateTo, animateToRegion, fitMarkers, getRegion } from './camera';
import { containsLatLng, markersInside, shapesAt, toFence } from './containment';
import { validateDrawing } from './drawing';
import { keepInside, keepOnPath, watchFences } from './markers';
import { hookPathSetters } from './path-changes';
import { validateShape } from './validation';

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
