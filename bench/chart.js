// The chart of docs/performance.md. It has its own background, as an image cannot tell the colour of its page.
const WIDTH = 860;
const ROW = 28;
const TOP = 72;
const [LEFT, RIGHT] = [280, 640];
const COLOURS = { text: '#1f2328', muted: '#59636e', rule: '#d1d9e0', faster: '#0969da', slower: '#bc4c00' };

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** An SVG with a bar for the ratio of each row that has a headline, on a logarithmic scale. */
export function chartOf(tables) {
  const bars = tables
    .flatMap(({ rows }) => rows.filter((row) => row.headline))
    .map(({ headline: [work, peer], Ratio }) => {
      return { work, peer, label: Ratio, power: Math.log10(parseFloat(Ratio.replaceAll(',', ''))) };
    })
    .sort((a, b) => b.power - a.power);
  const least = Math.min(0, bars.at(-1).power);
  const most = Math.max(1, bars[0].power);
  const xOf = (power) => Math.round(LEFT + ((RIGHT - LEFT) * (power - least)) / (most - least));
  const bottom = TOP + ROW * bars.length;
  const muted = `fill="${COLOURS.muted}"`;

  const rules = Array.from({ length: Math.floor(most) + 1 }, (_, power) => [
    `<path d="M${xOf(power)} ${TOP - 4}V${bottom + 4}" stroke="${power ? COLOURS.rule : COLOURS.muted}"/>`,
    text(xOf(power), bottom + 20, `${(10 ** power).toLocaleString('en-US')}x`, `text-anchor="middle" ${muted}`),
  ]);
  const rows = bars.map(({ work, peer, label, power }, i) => {
    const y = TOP + ROW * i;
    const [from, to] = [xOf(Math.min(power, 0)), xOf(Math.max(power, 0))];
    const colour = power < 0 ? COLOURS.slower : COLOURS.faster;
    const result = `<tspan font-weight="600">${label}</tspan> <tspan ${muted}>${escaped(peer)}</tspan>`;
    return [
      text(LEFT - 12, y + 18, escaped(work), 'text-anchor="end"'),
      `<rect x="${from}" y="${y + 5}" width="${Math.max(to - from, 1)}" height="18" fill="${colour}"/>`,
      // The white outline keeps the rules from running through the letters.
      text(to + 8, y + 18, result, 'stroke="#fff" stroke-width="4" paint-order="stroke"'),
    ];
  });
  const title = 'How many times faster Ringfence is';
  const height = bottom + 38;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${COLOURS.text}">`,
    `<title>${title}</title>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="#fff" stroke="${COLOURS.rule}"/>`,
    text(20, 30, title, 'font-size="16" font-weight="600"'),
    text(20, 50, "The peer's time divided by Ringfence's, on a logarithmic scale. 1x is a tie.", muted),
    ...rules.flat(),
    ...rows.flat(),
    '</svg>\n',
  ].join('\n');
}
