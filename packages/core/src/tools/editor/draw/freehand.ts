import { gap, samePosition } from '../../../base/arithmetic';
import type { Position } from '../../../base/types';
import { projectLine } from '../../../dom/overlay';
import type { DragHandler } from '../../../dom/presses';
import type { Pixel } from '../../../ports/map-port';
import { positionAt, type EditorContext } from '../context';
import { loopOf } from '../model';
import type { ActiveDrawing, OnDrawn } from './types';

/** A polygon in one stroke. */
export class FreehandDrawing implements ActiveDrawing {
  readonly tool = 'freehand';
  /** Positions, not pixels, as the wheel may zoom the map in mid-stroke. */
  points: Position[] = [];
  preview?: Position;
  readonly #context: EditorContext;
  readonly #onDrawn: OnDrawn;
  #isPenDown = false;

  constructor(context: EditorContext, onDrawn: OnDrawn) {
    this.#context = context;
    this.#onDrawn = onDrawn;
  }

  get canFinish(): boolean {
    return this.#isPenDown && this.points.length >= this.#context.settings.minPoints;
  }

  /** Puts the pen down. From then on the arrow keys draw. */
  space(pixel: Pixel): void {
    this.#isPenDown = true;
    this.hover(pixel);
  }

  hover(pixel?: Pixel): void {
    if (!pixel || !this.#isPenDown || !this.#context.scene.byKeyboard) return;
    this.preview = positionAt(this.#context, pixel);
    if (!samePosition(this.preview, this.points.at(-1))) this.points.push(this.preview);
  }

  press(from: Pixel): DragHandler {
    this.back();
    let last = from;
    this.points = [positionAt(this.#context, from)];
    return {
      move: (pixel) => {
        this.preview = positionAt(this.#context, pixel);
        if (gap(pixel, last) < this.#context.settings.spacing) return;
        this.points.push(this.preview);
        last = pixel;
      },
      drop: () => void this.finish(),
      cancel: () => this.back(),
    };
  }

  back(): void {
    this.points = [];
    this.preview = undefined;
    this.#isPenDown = false;
  }

  finish(): boolean {
    const context = this.#context;
    const { port, model, settings } = context;
    const stroke = projectLine(port, this.preview ? [...this.points, this.preview] : []);
    const corners = loopOf(stroke).map((pixel) => positionAt(context, pixel));
    this.back();
    const isRing = corners.length >= settings.minPoints;
    const isMade = context.conclude(isRing ? model.createPolygon(corners) : model.tooFew(corners, settings.minPoints));
    if (isMade) this.#onDrawn(this);
    return isMade;
  }
}
