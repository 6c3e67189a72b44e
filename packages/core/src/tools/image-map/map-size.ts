import type { Size } from './areas';
import { override } from './frame';

type Side = 'width' | 'height';

/** Fills in a side that is missing, by the picture's shape. */
export const completeSize = ([across, down]: Partial<Size>, [x, y]: Size): Size => [
  across || (down ? (down * x) / y : x),
  down || (across ? (across * y) / x : y),
];

/** The styles that apply to the image whatever the window's size, so none in a media or container query. */
function* stylesOf(image: HTMLImageElement, owners: Iterable<CSSStyleSheet | CSSRule>): Generator<CSSStyleDeclaration> {
  for (const owner of owners) {
    const { selectorText, style, media, conditionText, styleSheet, disabled } = owner as CSSStyleRule &
      CSSImportRule &
      CSSConditionRule &
      CSSStyleSheet;
    if (disabled || /print|\(/.test(media?.mediaText ?? conditionText ?? '')) continue;
    try {
      if (!selectorText) yield* stylesOf(image, (styleSheet ?? (owner as CSSStyleSheet)).cssRules ?? []);
      else if ((style?.width || style?.height) && image.matches(selectorText)) yield style;
    } catch {
      // A sheet from another origin cannot be read.
    }
  }
}

/** Out of the layout, an element gives a length as it was written, and not as it came out. */
function specifiedPixels(image: HTMLImageElement): Size {
  const show = override(image, 'display', 'none');
  const { width, height } = getComputedStyle(image);
  show();
  const isRelative = (width + height).includes('%');
  return [width, height].map((length) => (isRelative ? 0 : parseFloat(length) || 0)) as Size;
}

/**
 * The size for which the `coords` of an image's `<map>` were written: a fixed size in CSS, or else the attributes, or
 * else the natural size. It must not depend on the window, or hot spots would miss their shapes on a phone.
 */
export function sizeOfCoords(image: HTMLImageElement, natural: Size): Size {
  const root = image.getRootNode() as Document;
  const styles = [...stylesOf(image, [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])]), image.style];
  const used = getComputedStyle(image);
  const attribute = (side: Side): number => Number(image.getAttribute(side)?.replace(/px$/, '')) || 0;

  /** 0 for `auto`, and NaN for a length that depends on something else. */
  function pixelsOf(value: string): number {
    const [, number, unit] = /^([\d.]+)(px|em|rem)$/.exec(value) ?? [];
    if (!unit) return value === 'auto' ? 0 : NaN;
    const font = unit === 'rem' ? getComputedStyle(image.ownerDocument.documentElement) : used;
    return Number(number) * (unit === 'px' ? 1 : parseFloat(font.fontSize));
  }
  function written(side: Side): number {
    const lengths = styles.flatMap((style) => (style[side] ? pixelsOf(style[side]) : []));
    // The one in use has won the cascade. While a limit or a query overrides them all, the last is the likeliest.
    return lengths.find((length) => length === parseFloat(used[side])) ?? lengths.at(-1) ?? attribute(side);
  }

  const candidates: Size[] = [
    [written('width'), written('height')],
    [attribute('width'), attribute('height')],
  ];
  const fixed = candidates.find(([width, height]) => width + height > 0);
  const isUnread = !styles.some(({ width }) => width) && [...(root.styleSheets ?? [])].some(isClosed);
  return completeSize(fixed ?? (isUnread ? specifiedPixels(image) : []), natural);
}

function isClosed(sheet: CSSStyleSheet): boolean {
  try {
    return !sheet.cssRules;
  } catch {
    return true;
  }
}
