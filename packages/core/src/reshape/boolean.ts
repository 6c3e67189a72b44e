import type { FenceOptions, Shape } from '../base/types';
import type { ShapeList } from '../fence/fence-index';
import { readList, readOperands, zoneOf, type Zone } from './operands';
import { isCovered, Overlay } from './overlay/overlay';

/** In metres. What is cut out must not be trespassed on by more than a rule's usual tolerance of 2 cm. */
const CUT_OUT_TOLERANCE = 0.005;

/** All that any of the shapes covers. It has no properties. */
export function union(shapes: ShapeList, options?: FenceOptions): Zone {
  const isGeometries = (shapes as { type?: unknown } | null)?.type === 'GeometryCollection';
  const { operands, style } = readOperands(isGeometries ? [[0, shapes]] : readList(shapes, options), options);
  return zoneOf(new Overlay(operands, style).where(isCovered));
}

/** What both shapes cover, with the id and properties of the first. */
export function intersection(a: Shape, b: Shape, options?: FenceOptions): Zone {
  const { operands, style } = readOperands([a, b].entries(), options);
  const overlay = new Overlay(
    operands.map((operand) => ({ ...operand, circles: 'inside' })),
    style,
    { tolerance: CUT_OUT_TOLERANCE },
  );
  return zoneOf(
    overlay.where((cover) => cover.operands.length === 2),
    a,
  );
}

/** What the first shape covers and the second does not, with the id and properties of the first. */
export function difference(a: Shape, b: Shape, options?: FenceOptions): Zone {
  const { operands, style } = readOperands([a, b].entries(), options);
  operands[0].circles = 'inside';
  operands[1].circles = 'outside';
  const overlay = new Overlay(operands, style, { tolerance: CUT_OUT_TOLERANCE });
  return zoneOf(
    overlay.where((cover) => cover.has(0) && !cover.has(1)),
    a,
  );
}
