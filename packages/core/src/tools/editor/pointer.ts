import { comesFrom } from '../../dom/elements';
import { PressTracker, type DragHandler } from '../../dom/presses';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import { followHover, isTouch, pixelOf } from '../../dom/pointer';
import type { EditorContext } from './context';
import { deleteVertex, holdHandle, insertVertex } from './editing';
import type { EditorView } from './view';

/** The overlay lets the pointer through, so the cursor belongs on whichever of the map's elements is under it. */
function showCursor({ style }: HTMLElement, cursor: string): Unsubscribe {
  const before = style.cursor;
  style.cursor = cursor;
  return () => {
    if (style.cursor === cursor) style.cursor = before;
  };
}

/** What each press, click and hover means. */
export class EditorPointer {
  readonly #context: EditorContext;
  readonly #view: EditorView;
  readonly #presses: PressTracker;
  readonly #stopHover: Unsubscribe;
  #restoreCursor?: Unsubscribe;

  constructor(context: EditorContext, view: EditorView) {
    this.#context = context;
    this.#view = view;
    this.#presses = new PressTracker(context.port, {
      press: (pixel, event) => this.#press(pixel, event),
      click: this.#thenUpdate(this.#click.bind(this)),
      menu: this.#thenUpdate(this.#menu.bind(this)),
    });
    this.#stopHover = followHover(context.port, (event, element) => this.#hover(event, element));
  }

  /** Undoes the drag in progress, and returns whether there was one. */
  abort(): boolean {
    return this.#presses.abort();
  }

  /** The map has moved under the aim. */
  onViewChange(): void {
    if (this.#context.scene.aim) this.#showAim();
  }

  remove(): void {
    this.#stopHover();
    this.#presses.remove();
    this.#restoreCursor?.();
  }

  #thenUpdate<A extends unknown[], R>(action: (...args: A) => R): (...args: A) => R {
    return (...args) => {
      const result = action(...args);
      this.#context.update();
      return result;
    };
  }

  /** Markers lie above the shapes, but under a drawing and the handles of a boundary. */
  #isForMarker(pixel: Pixel, event: Event): boolean {
    const { port, scene } = this.#context;
    if (scene.drawing || !comesFrom(port.markers, event)) return false;
    const handle = this.#view.handleAt(pixel);
    return !handle || handle.target.type === 'body';
  }

  #press(pixel: Pixel, event: PointerEvent): DragHandler | undefined {
    if (this.#isForMarker(pixel, event)) return;
    const { scene } = this.#context;
    const view = this.#view;
    // The handles that were aimed at are those that were showing, so their size changes only afterwards.
    const aimedAt = view.handleAt(pixel);
    if (scene.byTouch !== isTouch(event)) {
      scene.byTouch = isTouch(event);
      view.invalidate();
    }
    const handle = aimedAt?.target.type === 'vertex' ? aimedAt : view.handleAt(pixel);
    const drag = handle ? holdHandle(this.#context, view, handle, pixel, true) : scene.drawing?.press?.(pixel);
    scene.aim = undefined;
    if (!drag) return;
    if (handle) view.paint(handle);
    else view.focusMap();
    return {
      move: this.#thenUpdate(drag.move),
      drop: this.#thenUpdate(drag.drop),
      cancel: this.#thenUpdate(drag.cancel),
    };
  }

  #click(pixel: Pixel, event: PointerEvent, isRepeat: boolean): boolean {
    if (this.#isForMarker(pixel, event)) return false;
    const { port, model, scene } = this.#context;
    const handle = this.#view.handleAt(pixel);
    if (scene.drawing) {
      scene.drawing.click?.(pixel, isTouch(event), isRepeat);
      return true;
    }
    if (isRepeat) return false;
    // Not every map takes the focus from a field of the page, or from another shape's handle.
    if (!handle) this.#view.focusMap();
    if (!handle) model.select(model.shapeAt(port.unproject(pixel))?.id ?? null);
    else if (event.shiftKey) deleteVertex(this.#context, this.#view, handle);
    else insertVertex(this.#context, this.#view, handle);
    return false;
  }

  #menu(pixel: Pixel, isLongPress?: boolean): boolean {
    const { drawing } = this.#context.scene;
    if (!drawing) return deleteVertex(this.#context, this.#view, this.#view.handleAt(pixel));
    // A slow tap is still a tap.
    if (isLongPress) return false;
    drawing.back();
    return true;
  }

  #hover(event: PointerEvent, element?: HTMLElement): void {
    const { port, scene } = this.#context;
    if (event.buttons || !port.hasView()) return;
    const pixel = element && pixelOf(port, event);
    scene.aim = pixel;
    scene.byKeyboard = false;
    this.#showAim();
    this.#restoreCursor?.();
    const cursor = pixel && !this.#isForMarker(pixel, event) ? this.#cursorAt(pixel) : '';
    this.#restoreCursor = cursor ? showCursor(element!, cursor) : undefined;
  }

  #showAim(): void {
    const { drawing, aim } = this.#context.scene;
    if (!drawing) return;
    drawing.hover?.(aim);
    this.#context.update();
  }

  #cursorAt(pixel: Pixel): string {
    const { port, model, scene } = this.#context;
    if (scene.drawing) return scene.drawing.willClose ? 'pointer' : 'crosshair';
    const type = this.#view.handleAt(pixel)?.target.type;
    if (type) return type === 'insert' ? 'copy' : 'move';
    return model.shapeAt(port.unproject(pixel)) ? 'pointer' : '';
  }
}
