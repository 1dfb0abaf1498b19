export interface Point {
  readonly x: number;
  readonly y: number;
}

const [LETTER_WIDTH, HALF_HEIGHT, DOT_RADIUS] = [9, 6, 4];

interface Box extends Point {
  readonly halfWidth: number;
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < 2 * HALF_HEIGHT;
}

/** The middle of each dot's label, in pixels: above it, or on a side where it hides no other dot or label. Nothing if there is none. */
export function labelPlaces(dots: readonly (Point & { readonly label: string })[]): (Point | undefined)[] {
  const taken: Box[] = dots.map(({ x, y }) => ({ x, y, halfWidth: DOT_RADIUS }));
  return dots.map(({ x, y, label }) => {
    const halfWidth = (label.length * LETTER_WIDTH) / 2;
    const [across, down] = [halfWidth + DOT_RADIUS + 3, HALF_HEIGHT + DOT_RADIUS + 5];
    const sides = [
      { x, y: y - down },
      { x: x + across, y },
      { x: x - across, y },
      { x, y: y + down },
    ];
    const free = sides.find((side) => !taken.some((box) => overlap({ ...side, halfWidth }, box)));
    if (free) taken.push({ ...free, halfWidth });
    return free;
  });
}
