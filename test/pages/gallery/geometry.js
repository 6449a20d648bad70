/** The arithmetic that says what a sample should show. Points and colours are arrays of three. */

export const add = (...vectors) => vectors.reduce((a, b) => a.map((value, i) => value + b[i]));
export const scale = (vector, factor) => vector.map((value) => value * factor);
export const subtract = (a, b) => add(a, scale(b, -1));
export const multiply = (...colors) => colors.reduce((a, b) => a.map((value, i) => value * b[i]));
export const dot = (a, b) => multiply(a, b).reduce((sum, value) => sum + value);
export const unit = (vector) => scale(vector, 1 / Math.hypot(...vector));
export const mix = (a, b, share) => add(scale(a, 1 - share), scale(b, share));
export const clamp = (color) => color.map((value) => Math.min(Math.max(value, 0), 1));
export const radians = (degrees) => (degrees * Math.PI) / 180;

/** How much of a lamp's light a surface takes. */
export function diffuse(point, normal, lamp) {
  return Math.max(dot(unit(subtract(lamp, point)), normal), 0);
}

function cross([ax, ay, az], [bx, by, bz]) {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

/** In pixels, for a stage 480 high that spans 45 degrees. */
export const FOCAL_LENGTH = 240 / Math.tan(Math.PI / 8);

/** A left-handed pinhole camera that looks at the origin, which it shows at `centre`. */
export function pinhole(eye, centre = [320, 240]) {
  const forward = unit(scale(eye, -1));
  const right = unit(cross([0, 1, 0], forward));
  const down = cross(right, forward);

  /** The direction through the middle of a pixel. */
  function ray(pixel) {
    const [x, y] = pixel.map((value, i) => Math.floor(value) + 0.5 - centre[i]);
    return unit(add(scale(forward, FOCAL_LENGTH), scale(right, x), scale(down, y)));
  }

  return {
    ray,

    /** The pixel that shows a point. */
    project(point) {
      const offset = subtract(point, eye);
      const size = FOCAL_LENGTH / dot(offset, forward);
      return add(centre, scale([dot(offset, right), dot(offset, down)], size));
    },

    /** The normal of a sphere where a pixel sees it. */
    normalAt(pixel, middle, radius) {
      const offset = subtract(eye, middle);
      const along = -dot(offset, ray(pixel));
      const distance = along - Math.sqrt(along ** 2 - dot(offset, offset) + radius ** 2);
      return unit(add(offset, scale(ray(pixel), distance)));
    },
  };
}
