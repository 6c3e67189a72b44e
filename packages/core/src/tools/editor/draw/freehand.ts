import { gap } from '../../../base/arithmetic';
import type { Position } from '../../../base/types';
import { projectLine } from '../../../dom/overlay';
import type { DragHandler } from '../../../dom/presses';
import type { Pixel } from '../../../ports/map-port';
import { positionAt, type EditorContext } from '../context';
import { simplifyStroke } from '../model';
import type { ActiveDrawing, OnDrawn } from './types';

/** A polygon in one stroke. */
export class FreehandDrawing implements ActiveDrawing {
  readonly tool = 'freehand';
  /** Positions, not pixels, as the wheel may zoom the map in mid-stroke. */
  points: Position[] = [];
  preview?: Position;
  readonly #context: EditorContext;
  readonly #onDrawn: OnDrawn;

  constructor(context: EditorContext, onDrawn: OnDrawn) {
    this.#context = context;
    this.#onDrawn = onDrawn;
  }

  press(from: Pixel): DragHandler {
    let last = from;
    this.points = [positionAt(this.#context, from)];
    return {
      move: (pixel) => {
        this.preview = positionAt(this.#context, pixel);
        if (gap(pixel, last) < this.#context.settings.spacing) return;
        this.points.push(this.preview);
        last = pixel;
      },
      drop: () => this.#commit(),
      cancel: () => this.back(),
    };
  }

  back(): void {
    this.points = [];
    this.preview = undefined;
  }

  #commit(): void {
    const context = this.#context;
    const stroke = projectLine(context.port, [...this.points, this.preview!]);
    const corners = simplifyStroke(stroke).map((pixel) => positionAt(context, pixel));
    this.back();
    if (corners.length < context.settings.minPoints) return;
    if (context.conclude(context.model.createPolygon(corners))) this.#onDrawn(this);
  }
}
