const COLOR = 'var(--ringfence-region-color,#2563eb)';
const effect = (name: string): string => `.ringfence-region[data-effect=${name}]`;

/** In a cascade layer, so that any rule of the page's own wins. */
const rules = (): string =>
  '@layer ringfence{' +
  `.ringfence-region,.ringfence-outlines{color:${COLOR};stroke-linejoin:round}` +
  '.ringfence-outlines{fill:none;stroke:currentColor;stroke-width:1}' +
  '.ringfence-dim{fill:var(--ringfence-dim-color,#0f172a66)}' +
  '.ringfence-area{fill:currentColor;fill-opacity:.2;stroke:currentColor;stroke-width:2}' +
  `.ringfence-region[data-selected]{color:var(--ringfence-selected-color,${COLOR})}` +
  '[data-selected]>.ringfence-area{fill-opacity:.45}' +
  '.ringfence-picture+.ringfence-area{fill:none}' +
  '.ringfence-cutout{filter:drop-shadow(0 0 1px) drop-shadow(0 0 1px) drop-shadow(0 0 1px)}' +
  `${effect('none')}>*{opacity:0}` +
  `${effect('glow')}{filter:drop-shadow(0 0 3px) drop-shadow(0 0 9px)}` +
  `${effect('lift')}{translate:0 -4px;filter:drop-shadow(0 4px 3px #0008);animation:ringfence-rise .15s}` +
  `${effect('elevate')}{scale:1.08;filter:drop-shadow(0 8px 9px #0009);animation:ringfence-rise .2s}` +
  `${effect('trace')}>.ringfence-area{stroke-width:3;stroke-dasharray:1 0;animation:ringfence-trace .8s}` +
  `${effect('shimmer')}{filter:brightness(1.3);mask:linear-gradient(110deg,#0007 40%,#000,#0007 60%) 0/300% 100%;` +
  'animation:ringfence-shimmer 1.6s linear infinite}' +
  '.ringfence-region[data-focused]{outline:2px solid #111;box-shadow:0 0 0 4px #fff;border-radius:4px;mask:none}' +
  '[data-ringfence-pointer]{cursor:pointer!important}' +
  '@keyframes ringfence-rise{from{translate:0 0;scale:1}}' +
  '@keyframes ringfence-trace{from{stroke-dasharray:0 1}}' +
  '@keyframes ringfence-shimmer{from{mask-position:100%}}' +
  '@media(prefers-reduced-motion:reduce){.ringfence-region,.ringfence-region *' +
  '{animation:none!important;transition:none!important}}}';

/** A constructed sheet needs no leave from a Content-Security-Policy, and a shadow root can adopt it. */
export function styleSheet(container: HTMLElement) {
  let root: DocumentOrShadowRoot | undefined;
  let sheet: CSSStyleSheet | undefined;
  function remove(): void {
    if (root) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    root = undefined;
  }
  return {
    remove,
    /** Follows the container, which may join a document or shadow root late. */
    adopt(): void {
      const now = container.getRootNode() as Document;
      if (now === root || !now.adoptedStyleSheets) return;
      remove();
      sheet = new container.ownerDocument.defaultView!.CSSStyleSheet();
      sheet.replaceSync(rules());
      (root = now).adoptedStyleSheets = [...now.adoptedStyleSheets, sheet];
    },
  };
}
