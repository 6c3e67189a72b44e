import { gap } from '../base/arithmetic';
import type { Position } from '../base/types';
import type { DragHandler } from '../dom/presses';
import type { Pixel } from '../ports/map-port';
import { positionAt, type EditorContext } from '../tools/editor/context';
import type { ActiveDrawing, OnDrawn } from '../tools/editor/draw/types';
import { splitAlong } from './split-step';

/** The line that splits: point by point, or straight in one drag. */
export class LineDrawing implements ActiveDrawing {
  readonly tool = 'split';
  readonly form = 'line';
  points: Position[] = [];
  preview?: Position;
  readonly #context: EditorContext;
  readonly #onDrawn: OnDrawn;

  constructor(context: EditorContext, onDrawn: OnDrawn) {
    this.#context = context;
    this.#onDrawn = onDrawn;
  }

  get canFinish(): boolean {
    return this.points.length > 1;
  }

  hover(pixel?: Pixel): void {
    this.preview = pixel && positionAt(this.#context, pixel, true);
  }

  /** A second click on the last point finishes. */
  click(pixel: Pixel, byTouch?: boolean): void {
    const { port } = this.#context;
    const [last, next] = [this.points.at(-1), positionAt(this.#context, pixel, true)];
    if (!last || gap(port.project(last), port.project(next)) > (byTouch ? 12 : 3)) this.points.push(next);
    else if (this.canFinish) this.finish();
  }

  /** Once a point is placed, a drag pans the map. */
  press(from: Pixel): DragHandler | undefined {
    if (this.points.length) return;
    return {
      move: (pixel) => {
        if (!this.points.length) this.click(from);
        this.hover(pixel);
      },
      drop: () => {
        this.click(this.#context.port.project(this.preview!));
        if (!this.finish()) this.#clear();
      },
      cancel: () => this.#clear(),
    };
  }

  back(): void {
    this.points.pop();
  }

  finish(): boolean {
    const isMade = this.#context.conclude(splitAlong(this.#context.model, this.points));
    if (isMade) this.#onDrawn(this);
    return isMade;
  }

  #clear(): void {
    this.points = [];
    this.preview = undefined;
  }
}
