import { noise } from '../shared/noise.js';

/** Three spiral arms. A star's `look` is its red, green, blue and size. */
export const stars = Array.from({ length: 3000 }, (_, i) => {
  const [a, b, c, d] = [0, 1, 2, 3].map((n) => noise(4 * i + n));
  const radius = 2.3 * a ** 1.1;
  const size = 0.1 + 1.1 * d ** 9;
  // Large particles are faint haze. All are warm at the core and blue at the rim.
  const light = Math.min(0.12 / size, 0.9) * (0.4 + 0.6 * Math.sqrt(a));
  return {
    radius,
    angle: (i % 3) * ((2 * Math.PI) / 3) + 2.2 * radius + 9 * (b - 0.5) ** 3,
    height: 0.3 * (c - 0.5) * (1 - a / 2),
    look: [light * (1 - 0.8 * a), light * (0.45 + 0.1 * c), light * (0.15 + 0.85 * a), size],
  };
});
