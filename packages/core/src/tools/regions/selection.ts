import { DOUBLE_CLICK_MS } from '../../dom/presses';
import { isTouch } from '../../dom/pointer';
import type { Spot } from './hover';
import type { RegionsContext } from './input';
import type { RegionRecord } from './record';

/** How far apart the halves of a double click may be, in pixels. */
const REACH = { mouse: 6, touch: 40 };

/** A click on no region, which may turn out to be half of a double click. */
interface Miss {
  click: MouseEvent;
  spot: Spot;
  /** What was selected then. */
  before: Set<RegionRecord>;
  /** Set while the clearing waits. */
  timer?: ReturnType<typeof setTimeout>;
}

const isSameSet = <T>(a: Set<T>, b: Set<T>): boolean => a.size === b.size && [...a].every((each) => b.has(each));

/** What the user does to the selection. */
export class Selection {
  readonly #context: RegionsContext;
  #miss?: Miss;
  /** Whether the last press was the second half of a double click on nothing. */
  #isRepeat = false;

  constructor(context: RegionsContext) {
    this.#context = context;
  }

  /** Selects a region, or under `'multiple'` toggles it. */
  pick(record: RegionRecord, spot: Spot): void {
    this.settle();
    this.forget();
    const { scene, store } = this.#context;
    if (!store.has(record)) return;
    const next = new Set(scene.options.selection === 'multiple' ? scene.selected : []);
    if (!next.delete(record)) next.add(record);
    this.#propose(next, record, spot);
  }

  clear(spot: Spot): void {
    this.forget();
    this.#propose(new Set(), undefined, spot);
  }

  /** A click on nothing clears, but a double click is meant to zoom. A multiple selection waits to see which it is. */
  miss(spot: Spot, click: MouseEvent): void {
    // The system's double click may be slower than ours.
    if (this.#isRepeat || click.detail > 1) return this.#takeBack(spot);
    this.settle();
    const { options, selected } = this.#context.scene;
    const miss: Miss = { click, spot, before: new Set(selected) };
    if (options.selection === 'multiple') miss.timer = setTimeout(() => this.settle(), DOUBLE_CLICK_MS);
    else this.clear(spot);
    this.#miss = miss;
  }

  /** Told of every press, since a map that zooms on a double tap may make no second click of it. */
  notePress(down: PointerEvent): void {
    const miss = this.#miss;
    this.#isRepeat = false;
    if (!miss) return;
    const { clientX, clientY, timeStamp } = miss.click;
    const isNear =
      Math.hypot(down.clientX - clientX, down.clientY - clientY) <= REACH[isTouch(down) ? 'touch' : 'mouse'];
    this.#isRepeat = isNear && down.timeStamp - timeStamp < DOUBLE_CLICK_MS;
    if (this.#isRepeat) this.#takeBack({ ...miss.spot, cause: down });
  }

  /** Does the clearing that waits, unless the application has changed the selection meanwhile. */
  settle(): void {
    const miss = this.#miss;
    if (!miss?.timer) return;
    clearTimeout(miss.timer);
    miss.timer = undefined;
    if (isSameSet(miss.before, this.#context.scene.selected)) this.#propose(new Set(), undefined, miss.spot);
  }

  forget(): void {
    clearTimeout(this.#miss?.timer);
    this.#miss = undefined;
  }

  /** Gives back what the first half of a double click has cleared. */
  #takeBack(spot: Spot): void {
    const { scene, store } = this.#context;
    const kept = [...(this.#miss?.before ?? [])].filter((record) => store.has(record));
    this.forget();
    if (!scene.selected.size) this.#propose(new Set(kept), kept.at(-1), spot);
  }

  #propose(next: Set<RegionRecord>, record: RegionRecord | undefined, spot: Spot): void {
    const context = this.#context;
    const { scene } = context;
    const { selection, controlled } = scene.options;
    if (selection === 'none' || !context.isLive() || isSameSet(next, scene.selected)) return;
    if (!controlled) scene.selected = next;
    context.emit('select', record, spot, { selected: [...next].map(({ region }) => region.id) });
    context.paint();
  }
}
