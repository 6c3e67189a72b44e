import type { Feature, MultiPolygon, Polygon } from 'geojson';

/** `[lng, lat]`, or `[x, y]` on the plane. */
export type Position = [number, number];

/** `[west, south, east, north]`. West is greater than east across the antimeridian. */
export type Bounds = [west: number, south: number, east: number, north: number];

export type Location = 'inside' | 'boundary' | 'outside';

export type Edges = 'lnglat' | 'mercator' | 'geodesic' | 'planar';

/** A number, or a numeric string such as `" 51.5"`. */
type Coordinate = number | string;

/** Any GeoJSON object. Its `type` is checked when it is read, so parsed JSON needs no cast. */
export interface GeoJSONInput {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometry?: unknown;
  readonly geometries?: unknown;
  readonly features?: unknown;
  readonly properties?: unknown;
  readonly id?: unknown;
  readonly ringfence?: unknown;
}

/** A point in any accepted form. A bare array is `[lng, lat]`. */
export type PointInput =
  | readonly Coordinate[]
  | { readonly lat: Coordinate; readonly lng: Coordinate }
  | { readonly lat: Coordinate; readonly lon: Coordinate }
  | { readonly latitude: Coordinate; readonly longitude: Coordinate }
  | { readonly x: Coordinate; readonly y: Coordinate }
  | { lat(): number; lng(): number }
  | GeoJSONInput;

/** GeoJSON, a box, a ring of points, a list of rings, a list of such lists, or a `Fence`. */
export type Shape =
  | GeoJSONInput
  | Fence
  | readonly Coordinate[]
  | readonly PointInput[]
  | readonly (readonly PointInput[])[]
  | readonly (readonly (readonly PointInput[])[])[];

/** What "inside" means. */
export interface FenceOptions {
  /** The line that joins two vertices. Default `'lnglat'`. */
  edges?: Edges;
  /** Whether 170 to -170 is 20° wide (`'shortest'`, the default) or 340° (`'literal'`). */
  antimeridian?: 'shortest' | 'literal';
  /** How the rings of one part combine. Default `'evenodd'`. */
  fillRule?: 'evenodd' | 'nonzero';
  /** The pole that a ring circling the globe encloses. Default: the one on its smaller side. */
  pole?: 'north' | 'south';
  /** In metres. Default 6371008.8. */
  earthRadius?: number;
}

/** An immutable area that answers questions about points. Its boundary belongs to it. */
export interface Fence {
  /** `null` when the fence is empty. */
  readonly bounds: Bounds | null;
  locate(point: PointInput): Location;
  contains(point: PointInput, options?: ContainsOptions): boolean;
  /** Allocates nothing and never throws: a bad point is in no fence. */
  containsXY(x: number, y: number): boolean;
  /** Takes `x0, y0, x1, y1, ...` and returns 1 or 0 for each point. */
  containsMany(xy: Float64Array, out?: Uint8Array): Uint8Array;
  /** To the nearest edge, in metres or planar units. Negative inside, and Infinity when the fence is empty. */
  distance(point: PointInput): number;
  /** Takes `x0, y0, x1, y1, ...`. A bad point's distance is NaN. */
  distanceMany(xy: Float64Array, out?: Float64Array): Float64Array;
  /** `null` when the fence is empty. A circle's rim is edge 0. */
  nearestEdge(point: PointInput): NearestEdge | null;
  /** Ties go to the lowest index. `null` for an empty fence or a circle. */
  nearestVertex(point: PointInput): NearestVertex | null;
  /** The index is -1 for a bad point, or if there is no vertex. */
  nearestVertexMany(xy: Float64Array): { index: Int32Array; distance: Float64Array };
}

export interface ContainsOptions {
  /** Points this many metres outside count as inside. A negative one asks for that much clearance. Default 0. */
  tolerance?: number;
}

export interface NearestEdge extends EdgeRef {
  /** The point of the edge that is nearest. */
  position: Position;
  /** Never negative. */
  distance: number;
}

export interface NearestVertex {
  position: Position;
  distance: number;
  part: number;
  ring: number;
  /** Its position in its ring as given. */
  vertex: number;
  /** Its position counted through all rings. */
  index: number;
}

/** An edge by its position in the input as given. Edge `i` starts at vertex `i`. */
export interface EdgeRef {
  part: number;
  ring: number;
  edge: number;
}

/** One reason why a shape is not acceptable. */
export interface Problem {
  code: string;
  severity: 'error' | 'warning';
  /** Written for the person who is drawing. */
  message: string;
  position: Position;
  edges: EdgeRef[];
  /** The position of the feature in a FeatureCollection. */
  feature?: number;
}

/** What a shape must satisfy besides being a valid polygon. `S` is the type of the shapes that rules name. */
export interface Rules<S = Shape> {
  /** In square metres, or square units on the plane. */
  minArea?: number;
  maxArea?: number;
  /** Closing and repeated vertices do not count. */
  maxVertices?: number;
  /** The shape must stay inside this one. They may share a border. */
  within?: S;
  /** The shape must share no area with any of these. They may share a border. */
  avoid?: readonly S[];
  /** A trespass on `within` or `avoid` no deeper than this is none. In metres or planar units. Default 0. */
  tolerance?: number;
  /** Your own rule, asked once the geometry is valid. It gets the shape in the stored format. */
  custom?: (shape: Feature<Polygon | MultiPolygon>) => readonly CustomProblem[] | null | undefined;
  /** Other wording, by problem code. */
  messages?: Readonly<Record<string, string | ((problem: Problem) => string) | undefined>>;
  /** Checking stops after this many problems. Default 100. */
  maxProblems?: number;
}

export interface CustomProblem {
  code: string;
  message: string;
  /** Default: the shape's first vertex. */
  position?: PointInput;
  /** Default `'error'`. */
  severity?: 'error' | 'warning';
}

export interface Validation {
  /** True if there is no error. Warnings do not count. */
  valid: boolean;
  problems: Problem[];
  /** Whether there are more problems than `maxProblems`. */
  truncated: boolean;
}
