import type { Bounds, FenceOptions, Position } from '../base/types';
import type { Projection } from '../edges/projection';

/** How a map paints a shape. */
export interface Surface {
  options: FenceOptions;
  /** Set when edges are straight, or a circle is round, in a plane that none of the edge models describes. */
  projection?: Projection;
}

export interface RingsSnapshot extends Surface {
  /** The rings under the map object's own part and ring numbers, which problems keep. */
  parts: Position[][][];
  /** Set when each part is known to be a shell and its holes. Otherwise all rings are grouped by their nesting. */
  grouped?: boolean;
  /** Set when a hole is painted however it winds, so that `hole-winding` has nothing to warn of. */
  anyWinding?: boolean;
}

export interface CircleSnapshot extends Surface {
  center: Position;
  radius: number;
}

export interface BoxSnapshot extends Surface {
  box: Bounds;
}

/** A shape on a map at one moment, however broken. It is a copy, and nobody changes it afterwards. */
export type ShapeSnapshot = RingsSnapshot | CircleSnapshot | BoxSnapshot;
