import type { Map as LeafletMap } from 'leaflet';
import { createPicture, type ImageMapOptions, type ImageRegions } from '../../../core/src/adapter';
import { picturePort } from '../ports/picture';

export interface ImageMap<Data = unknown> extends ImageRegions<Data> {
  /** Its `[lat, lng]` is `[y, x]` in the picture's pixels. Pass it to `editor` to draw on the picture. */
  readonly map: LeafletMap;
}

/** Makes parts of a picture answer to hover, clicks and keys. `element` is a container, or an `<img>` with its `<map>`. */
export function imageMap<Data = unknown>(element: HTMLElement, options?: ImageMapOptions<Data>): ImageMap<Data> {
  return createPicture(element, options, picturePort);
}
