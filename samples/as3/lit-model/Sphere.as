package {
    import flash.display3D.*;

    /** A sphere of radius 1, so that each vertex's position is also its normal. */
    public class Sphere {
        private var vertices:VertexBuffer3D;
        private var indices:IndexBuffer3D;

        public function Sphere(context:Context3D, rings:int, segments:int) {
            var data:Vector.<Number> = new <Number>[];
            var triangles:Vector.<uint> = new <uint>[];
            for (var ring:int = 0; ring <= rings; ring++) {
                for (var segment:int = 0; segment <= segments; segment++) {
                    var u:Number = segment / segments;
                    var v:Number = ring / rings;
                    var radius:Number = Math.sin(v * Math.PI);
                    var angle:Number = 2 * Math.PI * u;
                    data.push(radius * Math.cos(angle), Math.cos(v * Math.PI), radius * Math.sin(angle));
                    data.push(u, v);
                    if (ring == rings || segment == segments) continue;

                    var here:uint = ring * (segments + 1) + segment;
                    var below:uint = here + segments + 1;
                    triangles.push(here, here + 1, below, below, here + 1, below + 1);
                }
            }
            vertices = context.createVertexBuffer(data.length / 5, 5);
            vertices.uploadFromVector(data, 0, data.length / 5);
            indices = context.createIndexBuffer(triangles.length);
            indices.uploadFromVector(triangles, 0, triangles.length);
        }

        /** The position goes to va0, and the texture coordinates to va1. */
        public function draw(context:Context3D):void {
            context.setVertexBufferAt(0, vertices, 0, Context3DVertexBufferFormat.FLOAT_3);
            context.setVertexBufferAt(1, vertices, 3, Context3DVertexBufferFormat.FLOAT_2);
            context.drawTriangles(indices);
        }
    }
}
