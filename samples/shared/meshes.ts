/** Shapes in buffers. A vertex is eight floats: position, normal (from 3) and uv (from 6). */
import { type Context3D, type IndexBuffer3D, Vector3D, type VertexBuffer3D } from 'pixi-stage3d';

export interface Mesh {
  vertices: VertexBuffer3D;
  indices: IndexBuffer3D;
}

/** A surface, for u and v from 0 to 1. Seen from outside, u runs right and v down. */
type Patch = (u: number, v: number) => [position: Vector3D, normal: Vector3D];

const TURN = 2 * Math.PI;

function upload(context: Context3D, patches: Patch[], columns: number, rows: number): Mesh {
  const vertexData: number[] = [];
  const indexData: number[] = [];
  for (const patch of patches) {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const here = vertexData.length / 8;
        const below = here + columns + 1;
        const [u, v] = [column / columns, row / rows];
        const [{ x, y, z }, normal] = patch(u, v);
        vertexData.push(x, y, z, normal.x, normal.y, normal.z, u, v);
        // Clockwise triangles face front.
        if (u < 1 && v < 1) indexData.push(here, here + 1, below, below, here + 1, below + 1);
      }
    }
  }
  const vertices = context.createVertexBuffer(vertexData.length / 8, 8);
  vertices.uploadFromVector(vertexData, 0, vertexData.length / 8);
  const indices = context.createIndexBuffer(indexData.length);
  indices.uploadFromVector(indexData, 0, indexData.length);
  return { vertices, indices };
}

function times({ x, y, z }: Vector3D, factor: number): Vector3D {
  return new Vector3D(x * factor, y * factor, z * factor);
}

function face(normal: Vector3D, up: Vector3D, distance: number): Patch {
  const right = normal.crossProduct(up);
  return (u, v) => {
    const inPlane = times(right, 2 * u - 1).add(times(up, 1 - 2 * v));
    return [inPlane.add(times(normal, distance)), normal];
  };
}

/** From -1 to 1 in x and y, so it fills the target when no matrix moves it. */
export function createQuad(context: Context3D): Mesh {
  return upload(context, [face(new Vector3D(0, 0, -1), Vector3D.Y_AXIS, 0)], 1, 1);
}

/** From -1 to 1 along each axis. */
export function createCube(context: Context3D): Mesh {
  const { X_AXIS, Y_AXIS, Z_AXIS } = Vector3D;
  const faces = [1, -1].flatMap((sign) => [
    face(times(X_AXIS, sign), Y_AXIS, 1),
    face(times(Y_AXIS, sign), Z_AXIS, 1),
    face(times(Z_AXIS, sign), Y_AXIS, 1),
  ]);
  return upload(context, faces, 1, 1);
}

/** Of radius 1. */
export function createSphere(context: Context3D): Mesh {
  const sphere: Patch = (u, v) => {
    const [y, ring] = [Math.cos(Math.PI * v), Math.sin(Math.PI * v)];
    const point = new Vector3D(ring * Math.sin(TURN * u), y, -ring * Math.cos(TURN * u));
    return [point, point];
  };
  return upload(context, [sphere], 48, 24);
}

/** A tube around a closed curve, which is given for angles up to one turn. */
function createTube(context: Context3D, curve: (angle: number) => Vector3D, radius: number): Mesh {
  const tube: Patch = (u, v) => {
    const centre = curve(TURN * u);
    const along = curve(TURN * u + 0.001).subtract(centre);
    const side = centre.crossProduct(along);
    const out = along.crossProduct(side);
    side.normalize();
    out.normalize();
    const normal = times(out, Math.cos(TURN * v)).add(times(side, Math.sin(TURN * v)));
    return [centre.add(times(normal, radius)), normal];
  };
  return upload(context, [tube], 128, 16);
}

/** A circle of radius 1 around the z axis. */
export function createRing(context: Context3D, thickness: number): Mesh {
  return createTube(context, (angle) => new Vector3D(Math.cos(angle), Math.sin(angle)), thickness);
}

/** A trefoil knot around the z axis, of radius 1.5. */
export function createKnot(context: Context3D, thickness: number): Mesh {
  const trefoil = (angle: number): Vector3D => {
    const radius = 1 + Math.cos(3 * angle) / 2;
    const depth = Math.sin(3 * angle) / 2;
    return new Vector3D(radius * Math.sin(2 * angle), radius * Math.cos(2 * angle), depth);
  };
  return createTube(context, trefoil, thickness);
}
