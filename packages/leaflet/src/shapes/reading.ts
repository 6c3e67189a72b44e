import type { CRS, Path } from 'leaflet';
import { Variants, type Member } from '../../../core/src/adapter';

/** What has been read from a layer, and the two things that can change its meaning without a redraw. */
export interface Reading {
  crs: CRS | undefined;
  fillRule: string | undefined;
  variants: Variants<Member>;
}

export const READING = /* @__PURE__ */ Symbol('ringfence.reading');

export type Cached = Path & { [READING]?: Reading };

export function forgetReading(layer: Cached): void {
  if (layer[READING]) layer[READING] = undefined;
}
