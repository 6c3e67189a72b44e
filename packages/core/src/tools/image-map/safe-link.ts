/** Where a link leads, if that is a page, a mail address or a telephone. It is judged as the browser will read it. */
export function safeLink(href: string | undefined, base: string): string | undefined {
  try {
    const url = new URL(href!, base);
    // A page opened from a disk may link to its neighbours.
    const isSafe =
      /^(https?|mailto|tel):$/.test(url.protocol) || (url.protocol === 'file:' && base.startsWith('file:'));
    if (href !== undefined && isSafe) return url.href;
  } catch {
    // What is no URL leads nowhere.
  }
}
