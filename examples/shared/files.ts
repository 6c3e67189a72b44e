// Opens the files that a visitor drops or picks. A worker reads them, so `ringfence/formats` loads only then.
import type { FeatureCollection } from 'geojson';
import L from 'leaflet';
import type { Bounds } from 'ringfence';
import 'ringfence/leaflet';
import { fileCard, type Entry } from './files.card';
import { groupParts, onDrop, onPick } from './files.input';
import { questionForm, type Answers } from './files.questions';
import { read, Refusal, type Kind, type Request, type TrackPoint } from './files.read';
import { element, say } from './page';

/** What a page is told of the file that it is given. */
export interface Opening {
  /** The file's name without its extension. */
  stem: string;
  /** False if a file of this kind that was picked along with it is already open. */
  isFirst: boolean;
  /** Whether this is the last file once more, read with other options. */
  isAgain: boolean;
  bounds: Bounds;
  /** Adds to the reader's notes. */
  note(message: string): void;
  /** Waits for the visitor to press a button. Throws if they cancel instead. */
  confirm(message: string, button: string): Promise<void>;
  /** A loop that shows its progress and lets the page respond. Throws if the visitor cancels. */
  inSlices<T>(items: readonly T[], use: (item: T, index: number) => void): Promise<void>;
}

/** A handler returns what it did, such as "Added 3 fences". What it throws is shown as a refusal. */
interface FileHandlers {
  inputs: Partial<Record<Kind, HTMLInputElement>>;
  onZones(zones: FeatureCollection, opening: Opening): Promise<string>;
  onTrack?(points: TrackPoint[], opening: Opening): Promise<string>;
}

/** The files that were dropped or picked at one time. */
interface Batch {
  signal: AbortSignal;
  isSingle: boolean;
  isAgain: boolean;
  opened: Set<Kind>;
  boxes: L.LatLngBounds[];
  /** For each file, its line of the status. */
  outcomes: Map<Entry, { text: string; isOpen: boolean }>;
}

const SLICE_MS = 40;
const TOOLBAR_HEIGHT = 64;

/** A box across 180° runs on into the next copy of the world. */
export const leafletBounds = ([west, south, east, north]: Bounds): L.LatLngBounds =>
  L.latLngBounds([south, west], [north, east < west ? east + 360 : east]);

function slicer(entry: Entry, signal: AbortSignal): Opening['inSlices'] {
  return async (items, use) => {
    let pauseAt = performance.now() + SLICE_MS;
    for (const [i, item] of items.entries()) {
      use(item, i);
      if (performance.now() < pauseAt) continue;
      entry.showProgress('Drawing', i / items.length);
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      pauseAt = performance.now() + SLICE_MS;
    }
  };
}

export function openFiles(map: L.Map, { inputs, onZones, onTrack }: FileHandlers): void {
  let running = new AbortController();
  const card = fileCard((wasBusy) => {
    running.abort();
    say(wasBusy ? 'Stopped opening the file.' : '');
  });

  async function open(request: Request, entry: Entry, batch: Batch): Promise<void> {
    const { signal, opened, boxes, outcomes } = batch;
    const { name } = request.files[0];
    say(`Opening ${name}…`);
    try {
      const { kind, zones, points, bounds, notes } = await read(request, entry.showProgress, signal);
      const opening: Opening = {
        stem: name.replace(/\.\w+$/, ''),
        isFirst: !opened.has(kind),
        isAgain: batch.isAgain,
        bounds,
        note: (message) => notes.push(message),
        confirm: (message, button) => entry.confirm(message, button, signal),
        inSlices: slicer(entry, signal),
      };
      const done = await (kind === 'zones' ? onZones(zones, opening) : onTrack!(points, opening));
      opened.add(kind);
      boxes.push(leafletBounds(bounds));
      outcomes.set(entry, { text: `${done} from ${name}.`, isOpen: true });
      const again = (options: Answers) => void openAll(request.files, kind, options);
      entry.showNotes(notes, batch.isSingle ? questionForm(notes.join(' '), kind, request.options, again) : undefined);
    } catch (error) {
      if (signal.aborted) return;
      const retry = (changes: Partial<Request>) => void open({ ...request, ...changes }, entry, batch);
      const controls = error instanceof Refusal ? remedies(error, request, retry) : [];
      outcomes.set(entry, { text: `Could not open ${name}.`, isOpen: false });
      entry.showRefusal((error as Error).message, controls);
    }
    const all = [...outcomes.values()];
    const count = all.filter(({ isOpen }) => isOpen).length;
    const text = all.length > 2 ? `Opened ${count} of ${all.length} files.` : all.map(({ text }) => text).join('\n');
    say(text, count === all.length ? 'success' : 'error');
    if (!outcomes.get(entry)!.isOpen) return;
    const padding = { top: TOOLBAR_HEIGHT, right: 56, bottom: card.coveredHeight() + 12, left: 24 };
    map.fitMarkers(boxes, { padding, maxZoom: 17, durationMs: 0 });
  }

  function remedies({ kind, message }: Refusal, request: Request, retry: (changes: Partial<Request>) => void) {
    const form = questionForm(message, kind, request.options, (options) => retry({ kind, options }));
    const controls: HTMLElement[] = form ? [form] : [];
    if (onTrack) {
      const other = kind === 'zones' ? 'track' : 'zones';
      const button = element('button', '', other === 'track' ? 'Read it as a track' : 'Read it as zones');
      button.onclick = () => retry({ kind: other, options: {} });
      controls.push(button);
    }
    return controls;
  }

  async function openAll(files: File[], kind: Request['kind'], options?: Answers): Promise<void> {
    running.abort();
    running = new AbortController();
    const groups = groupParts(files);
    const batch: Batch = {
      signal: running.signal,
      isSingle: groups.length === 1,
      isAgain: !!options,
      opened: new Set(),
      boxes: [],
      outcomes: new Map(),
    };
    card.reset();
    for (const parts of groups) {
      if (!batch.signal.aborted) await open({ files: parts, kind, options: options ?? {} }, card.add(parts[0]), batch);
    }
  }

  for (const [kind, input] of Object.entries(inputs)) onPick(input, (files) => openAll(files, kind as Kind));
  onDrop((files) => openAll(files, onTrack ? 'either' : 'zones'));
}
