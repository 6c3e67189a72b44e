import type { RegionsPort } from './regions-port';

/** A map whose positions are the pixels of a picture. */
export interface PicturePort<M> {
  map: M;
  port: RegionsPort;
  /** An element that the map keeps over the picture's box. */
  sheet: HTMLElement;
  /** `fitting` is the scale at which the whole picture just fits in the frame. */
  fit(size: [width: number, height: number], fitting: number): void;
  /** Tells all that is painted on the map to paint itself again. */
  redraw(): void;
  remove(): void;
}
