import type { RegionsPort } from './regions-port';

/** In CSS pixels. */
export type Rectangle = [left: number, top: number, width: number, height: number];

/** A map whose positions are the pixels of a picture. */
export interface PicturePort<M> {
  map: M;
  port: RegionsPort;
  /** An element that the map keeps over the picture's box. */
  sheet: HTMLElement;
  /** `place` is where the whole picture lies in the frame until it is zoomed. It may be of another shape than `size`. */
  fit(size: [width: number, height: number], place: Rectangle): void;
  /** Tells all that is painted on the map to paint itself again. */
  redraw(): void;
  remove(): void;
}
