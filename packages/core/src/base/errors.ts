export type RingfenceErrorCode =
  'invalid-coordinate' | 'unsupported-shape' | 'invalid-option' | 'antipodal-edge' | 'too-large' | 'unreadable-file';

const BRAND: unique symbol = Symbol.for('ringfence.error');

/** Misuse of the library. The message names the place, the value and the likely fix. */
export class RingfenceError extends Error {
  override readonly name = 'RingfenceError';
  readonly code: RingfenceErrorCode;

  constructor(code: RingfenceErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  // A program may load both the ESM and the CommonJS build, each with its own copy of this class.
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== RingfenceError) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** A short rendering of any value for an error message. Safe on cycles and huge input. */
export function show(value: unknown, depth = 2): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (ArrayBuffer.isView(value)) return `a ${value.constructor.name}`;
  const isList = Array.isArray(value);
  const members = isList ? Array.from(value.slice(0, 5)) : Object.keys(value).slice(0, 5);
  const shown = members.map((member, i) => {
    if (i === 4 || depth === 0) return '…';
    return isList
      ? show(member, depth - 1)
      : `${member}: ${show((value as Record<string, unknown>)[member], depth - 1)}`;
  });
  const text = (depth === 0 ? shown.slice(0, 1) : shown).join(', ');
  return isList ? `[${text}]` : `{${text}}`;
}

/** Reports the error of a user's callback as uncaught, without ending the work that called it. */
export function throwLater(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
