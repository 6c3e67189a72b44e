/** The little that the tests need of a browser. Input is the browser's own, so its events are trusted. */
export interface Engine {
  /** Resolves when the page has loaded. Lets go of any button that a failed test left down. */
  goto(url: string): Promise<void>;
  /** Runs an expression whose value is a promise of text. */
  evaluate(expression: string): Promise<string>;
  move(x: number, y: number): Promise<void>;
  /** The left one: WebKit's driver cannot let go of another. */
  button(action: 'down' | 'up'): Promise<void>;
  /** One command, so that a busy machine cannot pull a double click apart. */
  click(x: number, y: number, count: number): Promise<void>;
  wheel(x: number, y: number, deltaY: number): Promise<void>;
  /** By its `KeyboardEvent.key`. */
  key(action: 'down' | 'up', key: string): Promise<void>;
  /** Picks a file in a file input. */
  upload(selector: string, path: string): Promise<void>;
  /** The viewport, as a PNG in base 64. */
  screenshot(): Promise<string>;
  stop(): Promise<void>;
}

/** `proxyPort` is where the browser must send whatever is not for loopback. */
export type StartEngine = (proxyPort: number) => Promise<Engine>;

export const WINDOW = { width: 1280, height: 900 };

/** It only catches hangs. */
export const LIMIT_MS = 600_000;
