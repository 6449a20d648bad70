import fc from 'fast-check';
import { Matrix, Point, Rectangle } from 'pixi-stage3d';
import { describe, expect, test } from 'vitest';
import { expectNear, forAll, number, numbers } from './support.js';

const xy = ({ x, y }) => [x, y];

describe('Point', () => {
  test('adds, subtracts, measures and interpolates from the second point', () => {
    forAll(numbers(4), number, ([ax, ay, bx, by], f) => {
      const [a, b] = [new Point(ax, ay), new Point(bx, by)];
      expectNear(xy(a.add(b)), [ax + bx, ay + by]);
      expectNear(xy(a.subtract(b)), [ax - bx, ay - by]);
      expectNear(xy(Point.interpolate(a, b, f)), [f * ax + (1 - f) * bx, f * ay + (1 - f) * by]);
      expectNear([Point.distance(a, b)], [Math.hypot(ax - bx, ay - by)]);
      expect(a.equals(b)).toBe(ax === bx && ay === by);
    });
  });

  test('is made from a length and an angle, moved, and scaled to a length', () => {
    const point = Point.polar(2, Math.PI / 6);
    expectNear(xy(point), [Math.sqrt(3), 1]);
    point.copyFrom(new Point(1, 1));
    point.offset(2, 3);
    point.normalize(10);
    expect([String(point.clone()), point.length]).toEqual(['(x=6, y=8)', 10]);
    point.setTo(0, 0);
    point.normalize(10);
    expect(xy(point)).toEqual([0, 0]);
  });
});

describe('Rectangle', () => {
  const small = fc.integer({ min: 0, max: 5 });
  const rectangle = fc.tuple(small, small, small, small).map((args) => new Rectangle(...args));
  const GRID = Array.from({ length: 100 }, (_, i) => new Point(i % 10, Math.floor(i / 10)));
  const cellsOf = ({ x, y, width, height }) =>
    GRID.filter((p) => p.x >= x && p.x < x + width && p.y >= y && p.y < y + height);

  test('contains, intersects and unites as its set of cells does', () => {
    forAll(rectangle, rectangle, (a, b) => {
      const shared = cellsOf(a).filter((cell) => cellsOf(b).includes(cell));
      expect(GRID.filter((cell) => a.containsPoint(cell))).toEqual(cellsOf(a));
      expect(a.isEmpty()).toBe(cellsOf(a).length === 0);
      expect(cellsOf(a.intersection(b))).toEqual(shared);
      expect(a.intersects(b)).toBe(shared.length > 0);
      if (b.isEmpty()) return;
      expect(a.containsRect(b)).toBe(shared.length === cellsOf(b).length);
      const all = [...cellsOf(a), ...cellsOf(b)];
      const [xs, ys] = [all.map(({ x }) => x), all.map(({ y }) => y)];
      expect(xy(a.union(b).topLeft)).toEqual([Math.min(...xs), Math.min(...ys)]);
      expect(xy(a.union(b).bottomRight)).toEqual([Math.max(...xs) + 1, Math.max(...ys) + 1]);
    });
  });

  test.each([
    ['left', 0, [0, 2, 4, 4]],
    ['top', 3, [1, 3, 3, 3]],
    ['right', 9, [1, 2, 8, 4]],
    ['bottom', 9, [1, 2, 3, 7]],
    ['topLeft', new Point(0, 0), [0, 0, 4, 6]],
    ['bottomRight', new Point(9, 9), [1, 2, 8, 7]],
    ['size', new Point(7, 8), [1, 2, 7, 8]],
  ])('setting %s moves nothing else', (property, value, expected) => {
    const rect = Object.assign(new Rectangle(1, 2, 3, 4), { [property]: value });
    expect([rect, rect[property]]).toEqual([new Rectangle(...expected), value]);
  });

  test('inflates, moves, copies and empties', () => {
    const rect = new Rectangle(1, 2, 3, 4);
    const before = rect.clone();
    rect.inflatePoint(new Point(1, 2));
    rect.offsetPoint(new Point(10, 20));
    expect(String(rect)).toBe('(x=10, y=20, w=5, h=8)');
    expect(rect.equals(before)).toBe(false);
    expect(rect.intersection(before)).toEqual(new Rectangle());
    rect.copyFrom(before);
    expect(rect.equals(before)).toBe(true);
    rect.setEmpty();
    expect(rect).toEqual(new Rectangle());
  });
});

describe('Matrix', () => {
  const map = ([a, b, c, d, tx, ty], [x, y]) => [a * x + c * y + tx, b * x + d * y + ty];
  const turn = (angle) => [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle)];

  test('each change acts after what the matrix already does', () => {
    forAll(numbers(6), numbers(6), numbers(2), (m, other, point) => {
      const [u, v] = other;
      const expectThen = (step, method, ...args) => {
        const matrix = new Matrix(...m);
        matrix[method](...args);
        expectNear(xy(matrix.transformPoint(new Point(...point))), map(step, map(m, point)));
      };
      expectThen(other, 'concat', new Matrix(...other));
      expectThen([1, 0, 0, 1, u, v], 'translate', u, v);
      expectThen([u, 0, 0, v, 0, 0], 'scale', u, v);
      expectThen([...turn(u), 0, 0], 'rotate', u);
    });
  });

  test('its inverse undoes it', () => {
    forAll(numbers(6), numbers(2), (m, point) => {
      fc.pre(m[0] * m[3] !== m[1] * m[2]);
      const matrix = new Matrix(...m);
      matrix.invert();
      expectNear(xy(matrix.transformPoint(new Point(...map(m, point)))), point);
    });
  });

  test('a box turns, then scales, then moves', () => {
    const matrix = new Matrix();
    matrix.createBox(2, 3, Math.PI / 2, 10, 20);
    expectNear(xy(matrix.transformPoint(new Point(1, 1))), [8, 23]);
    expectNear(xy(matrix.deltaTransformPoint(new Point(1, 1))), [-2, 3]);
  });
});
