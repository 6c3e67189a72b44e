import { Point } from './coordinates.js';
import { MVCObject } from './events.js';
import { shields } from './gestures.js';
import { painter, type View } from './view.js';

function projectionOf(view: View): google.maps.MapCanvasProjection {
  return {
    fromDivPixelToLatLng: (pixel, noWrap) => pixel && view.toPlace(pixel.x, pixel.y, noWrap),
    fromContainerPixelToLatLng: (pixel, noWrap) =>
      pixel && view.toPlace(pixel.x - view.width / 2, pixel.y - view.height / 2, noWrap),
    fromLatLngToDivPixel: (place) => place && view.toPixel(place),
    fromLatLngToContainerPixel(place) {
      const { x, y } = view.toPixel(place);
      return new Point(x + view.width / 2, y + view.height / 2);
    },
    getWorldWidth: () => 256 * view.scale,
    getVisibleRegion() {
      const corner = (x: number, y: number) => view.toPlace((x * view.width) / 2, (y * view.height) / 2);
      return {
        farLeft: corner(-1, -1),
        farRight: corner(1, -1),
        nearLeft: corner(-1, 1),
        nearRight: corner(1, 1),
        latLngBounds: view.bounds(),
      };
    },
  };
}

/** Kept apart from the overlay: markerclusterer copies these methods, and never calls the constructor. */
const states = new WeakMap<object, { map?: google.maps.Map | null; view?: View; repaint(): void }>();

function stateOf(overlay: OverlayView) {
  if (!states.has(overlay)) {
    const repaint = painter(
      () => overlay.getMap(),
      (view) => {
        const state = stateOf(overlay);
        if (!state.view) {
          state.view = view;
          overlay.onAdd();
        }
        if (state.view) overlay.draw();
      },
      () => {
        if (stateOf(overlay).view) overlay.onRemove();
        stateOf(overlay).view = undefined;
      },
    );
    states.set(overlay, { repaint });
  }
  return states.get(overlay)!;
}

export class OverlayView extends MVCObject implements google.maps.OverlayView {
  static preventMapHitsFrom(element: Element) {
    shields.set(element, 'hits');
  }
  static preventMapHitsAndGesturesFrom(element: Element) {
    shields.set(element, 'gestures');
  }
  static {
    for (const name of ['draw', 'getMap', 'setMap', 'getPanes', 'getProjection'])
      Object.defineProperty(this.prototype, name, { enumerable: true });
  }
  onAdd() {}
  draw() {}
  onRemove() {}
  getMap(): google.maps.Map | null | undefined {
    return stateOf(this).map;
  }
  setMap(map: google.maps.Map | google.maps.StreetViewPanorama | null) {
    stateOf(this).map = map as google.maps.Map | null;
    stateOf(this).repaint();
  }
  getPanes() {
    return stateOf(this).view?.panes;
  }
  /** Undefined before `onAdd`, whatever the type says. */
  getProjection(): google.maps.MapCanvasProjection {
    const { view } = stateOf(this);
    return (view && projectionOf(view))!;
  }
}
