export type Triple = [number, number, number];

function mix(from: Triple, to: Triple, amount: number): Triple {
  const share = Math.min(Math.max(amount, 0), 1);
  return from.map((value, i) => value + share * (to[i] - value)) as Triple;
}

/** What one sees in a direction: dusk, with two suns, over a chequered plain. */
export function skyColor(direction: Triple): Triple {
  const length = Math.hypot(...direction);
  const [x, y, z] = direction.map((value) => value / length);
  const horizon = mix([255, 132, 112], [255, 206, 130], (1 + z) / 2);

  if (y < 0) {
    const squares = Math.sin((3 * x) / y) * Math.sin((3 * z) / y);
    const floor = mix([26, 22, 58], [118, 96, 160], 0.5 + 40 * y * y * squares);
    return mix(horizon, floor, 1 - Math.exp(7 * y));
  }
  const air = mix(mix(horizon, [186, 92, 158], 4 * y), [22, 40, 116], 1.7 * y - 0.2);
  const toSun = Math.hypot(Math.abs(x + z / 2) - 0.25, y - 0.2);
  return mix(air, [255, 246, 214], Math.min(0.0022 / toSun ** 2, 1));
}
