/** The shortest text that reads back as the same number, with small ones spelt out: not every reader takes `1e-7`. */
export function decimal(value: number): string {
  const text = String(value);
  if (!text.includes('e-')) return text;
  const [digits, exponent] = text.split('e-');
  return `${value < 0 ? '-' : ''}0.${'0'.repeat(Number(exponent) - 1)}${digits.replace(/\D/g, '')}`;
}
