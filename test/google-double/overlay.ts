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

export class OverlayView extends MVCObject implements google.maps.OverlayView {
  static preventMapHitsFrom(element: Element) {
    shields.set(element, 'hits');
  }
  static preventMapHitsAndGesturesFrom(element: Element) {
    shields.set(element, 'gestures');
  }
  #view?: View;
  #repaint = painter(
    () => this.getMap(),
    (view) => {
      if (!this.#view) {
        this.#view = view;
        this.onAdd();
      }
      if (this.#view) this.draw();
    },
    () => {
      if (this.#view) this.onRemove();
      this.#view = undefined;
    },
  );
  onAdd() {}
  draw() {}
  onRemove() {}
  getMap(): google.maps.Map | null | undefined {
    return this.get('map');
  }
  setMap(map: google.maps.Map | google.maps.StreetViewPanorama | null) {
    this.set('map', map);
    this.#repaint();
  }
  getPanes() {
    return this.#view?.panes;
  }
  /** Undefined before `onAdd`, whatever the type says. */
  getProjection() {
    return (this.#view && projectionOf(this.#view))!;
  }
}
