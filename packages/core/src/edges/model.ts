import type { Edges } from '../base/types';
import { geodesic } from './geodesic';
import { mercator } from './mercator';
import { lnglat, planar } from './straight';

/**
 * The line that joins two vertices, in degrees. Under every model an edge that is not a meridian passes each
 * longitude between its ends once, so one set of algorithms serves them all.
 */
export interface EdgeModel {
  /** Longitudes wrap and distances are metres. */
  spherical: boolean;
  /** Edges bend in degrees, and a pole is one point that they reach along a meridian. */
  curved: boolean;
  /** An edge `w` degrees wide stays within `bulge * w²` degrees of the latitudes of its ends. */
  bulge: number;
  /** 1 if (x, y) is above the edge, -1 if below, 0 if on it. Needs ax < x < bx. */
  side(ax: number, ay: number, bx: number, by: number, x: number, y: number): number;
  /** The edge's latitude at a longitude between its ends, which differ in longitude. */
  yAt(ax: number, ay: number, bx: number, by: number, x: number): number;
  /** The signed area between the edge and the equator on the unit sphere, or the x axis on the plane. */
  sweptArea(ax: number, ay: number, bx: number, by: number): number;
}

export const MODELS: Record<Edges, EdgeModel> = { lnglat, mercator, geodesic, planar };
