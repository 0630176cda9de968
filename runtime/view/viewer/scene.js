// Draws the model with WebGL, and finds what lies under the pointer.

/**
 * The data that data.c writes. A sentence is a number, and -1 is none.
 * @typedef {number[]} Vector
 * @typedef {{name: string, parent: number, sentence: number, hidden: boolean, material: ?string,
 *     colour?: Vector, mass: number, volume: number, area: number, centroid: Vector, min: Vector,
 *     max: Vector, inertia: Vector}} TreeNode Parents come before their children.
 * @typedef {number[]} Placing A node, a mesh, three axes and an origin.
 * @typedef {{sentence: number, mass: number, centroid: Vector, placings: Placing[]}} Step
 * @typedef {{end: number, sentences: number[]}} Run Triangles that the first sentence made.
 * @typedef {{radius: number, points: string, triangles: string, edges: string, tangents: string,
 *     runs: Run[]}} MeshData In base 64. A point is three floats and a normal of four bytes.
 * @typedef {{camera: number[], nodes: TreeNode[], steps: Step[], meshes: MeshData[],
 *     sources: {name: string, passages: [string, number][]}[]}} Data
 */

/**
 * @typedef {{azimuth: number, elevation: number, target: Vector, reach: number}} Camera
 *     `reach` is the length in the model of half the picture's shorter side.
 * @typedef {{points: Float32Array, indices: Uint32Array, counts: number[],
 *     array: WebGLVertexArrayObject | null}} Mesh The indices are triangles, edges and tangents.
 */

/** @type {(a: Vector, b: Vector) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** @type {(a: Vector, b: Vector, factor: number) => Vector} */
const plus = (a, b, factor) => a.map((value, i) => value + factor * b[i]);
/** @type {(text: string) => ArrayBuffer} */
const decode = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)).buffer;

/**
 * The directions across the picture, up it and toward the eye.
 * @param {Camera} camera
 * @returns {Vector[]}
 */
function cameraAxes(camera) {
    const [round, over] = [camera.azimuth, camera.elevation].map((angle) => angle * Math.PI / 180);
    const [sine, cosine, level, rise] =
        [Math.sin(round), Math.cos(round), Math.cos(over), Math.sin(over)];
    return [[cosine, sine, 0], [-sine * rise, cosine * rise, level],
            [sine * level, -cosine * level, rise]];
}

/**
 * A placing's axes and origin as the camera sees them.
 * @param {Placing} placing
 * @param {Camera} camera
 * @param {Vector[]} axes
 * @returns {Vector[]}
 */
function seenFrom(placing, camera, axes) {
    const columns = [2, 5, 8].map((start) => placing.slice(start, start + 3));
    columns.push(plus(placing.slice(11), camera.target, -1));
    return columns.map((column) => axes.map((axis) => dot(axis, column)));
}

const VERTEX_SHADER = `#version 300 es
uniform mat4x3 place;
uniform vec3 scale;
layout(location = 0) in vec3 point;
layout(location = 1) in vec3 normal;
out vec3 turned;
void main() {
    turned = transpose(inverse(mat3(place))) * normal;
    gl_Position = vec4(place * vec4(point, 1) * scale, 1);
}`;

// The lights are those of the PNG pictures. An alpha of 0 is no lighting.
const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform vec4 colour;
in vec3 turned;
out vec4 pixel;
void main() {
    vec3 n = normalize(turned);
    float shade = 0.36 + 0.36 * max(0., dot(n, vec3(-0.46, 0.58, 0.672)))
        + 0.04 * max(0., dot(n, vec3(0.8, -0.1, 0.59))) + 0.14 * max(0., n.z)
        + 0.1 * pow(max(0., dot(n, vec3(-0.34, 0.3, 0.891))), 9.);
    vec3 own = 0.157 + 0.804 * colour.rgb;
    vec3 lit = shade < 0.8 ? own * shade / 0.8 : mix(own, vec3(1), 2. * (shade - 0.8));
    pixel = vec4(colour.a > 0. ? lit : colour.rgb, 1);
}`;

class Scene {
    /**
     * @param {WebGL2RenderingContext} gl
     * @param {Data} data
     */
    constructor(gl, data) {
        this.gl = gl;
        this.data = data;
        /** @type {Mesh[]} */
        this.meshes = [];
        const program = /** @type {WebGLProgram} */ (gl.createProgram());
        [VERTEX_SHADER, FRAGMENT_SHADER].forEach((source, i) => {
            const shader = /** @type {WebGLShader} */ (
                gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER));
            gl.shaderSource(shader, source);
            gl.compileShader(shader);
            gl.attachShader(program, shader);
        });
        gl.linkProgram(program);
        gl.useProgram(program);
        this.place = gl.getUniformLocation(program, "place");
        this.scale = gl.getUniformLocation(program, "scale");
        this.colour = gl.getUniformLocation(program, "colour");
        gl.enable(gl.DEPTH_TEST);
        gl.enable(gl.POLYGON_OFFSET_FILL);
        gl.polygonOffset(0.6, 4);
        gl.clearColor(1, 1, 1, 1);
    }

    /**
     * Unpacks a mesh on first need: most belong to the history.
     * @param {number} index
     * @returns {Mesh}
     */
    mesh(index) {
        if (!this.meshes[index]) {
            const {gl} = this;
            const packed = this.data.meshes[index];
            const lists = [packed.triangles, packed.edges, packed.tangents]
                .map((text) => new Uint32Array(decode(text)));
            const counts = lists.map((list) => list.length);
            const indices = new Uint32Array(counts[0] + counts[1] + counts[2]);
            lists.reduce((start, list) => (indices.set(list, start), start + list.length), 0);
            const points = new Float32Array(decode(packed.points));
            this.meshes[index] = {points, indices, counts, array: gl.createVertexArray()};
            gl.bindVertexArray(this.meshes[index].array);
            gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
            gl.bufferData(gl.ARRAY_BUFFER, points, gl.STATIC_DRAW);
            gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
            gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
            gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 16, 0);
            gl.vertexAttribPointer(1, 3, gl.BYTE, true, 16, 12);
            gl.enableVertexAttribArray(0);
            gl.enableVertexAttribArray(1);
        }
        return this.meshes[index];
    }

    /**
     * @param {Placing[]} placings
     * @param {Camera} camera
     * @param {(node: number, run: Run) => boolean} isLit
     */
    draw(placings, camera, isLit) {
        const {gl, data} = this;
        const {width, height} = gl.canvas;
        const axes = cameraAxes(camera);
        const frames = placings.map((placing) => seenFrom(placing, camera, axes));
        const depth = frames.reduce((most, frame, i) => Math.max(most, Math.abs(frame[3][2]) +
            Math.hypot(...frame.slice(0, 3).flat()) * data.meshes[placings[i][1]].radius), 1e-9);
        const unit = Math.min(width, height) / camera.reach;
        gl.viewport(0, 0, width, height);
        gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
        gl.uniform3f(this.scale, unit / width, unit / height, -1 / (depth + 2 / unit));
        /** @type {(mode: number, colour: number[], start: number, end: number) => void} */
        const paint = (mode, colour, start, end) => {
            if (end > start) {
                gl.uniform4fv(this.colour, colour.map((level) => level / 255));
                gl.drawElements(mode, end - start, gl.UNSIGNED_INT, 4 * start);
            }
        };
        placings.forEach(([node, index], i) => {
            const {counts: [corners, edges, tangents], array} = this.mesh(index);
            const own = [...data.nodes[node].colour ?? [], 255];
            gl.bindVertexArray(array);
            gl.uniformMatrix4x3fv(this.place, false, frames[i].flat());
            let [painted, start] = [0, 0];
            for (const run of data.meshes[index].runs) {
                if (isLit(node, run)) {
                    paint(gl.TRIANGLES, own, painted, start);
                    paint(gl.TRIANGLES, [255, 0, 170, 255], start, 3 * run.end);
                    painted = 3 * run.end;
                }
                start = 3 * run.end;
            }
            paint(gl.TRIANGLES, own, painted, corners);
            // Edges stand a little in front of their faces.
            frames[i][3][2] += 2 / unit;
            gl.uniformMatrix4x3fv(this.place, false, frames[i].flat());
            paint(gl.LINES, [24, 30, 40, 0], corners, corners + edges);
            paint(gl.LINES, own.map((level, k) => (k < 3 ? 0.65 * level : 0)), corners + edges,
                  corners + edges + tangents);
        });
    }

    /**
     * Calls `visit` with each point of a placing as the camera sees it.
     * @param {Placing} placing
     * @param {Camera} camera
     * @param {(x: number, y: number, z: number, index: number) => void} visit
     */
    eachPoint(placing, camera, visit) {
        const [a, b, c, origin] = seenFrom(placing, camera, cameraAxes(camera));
        const {points} = this.mesh(placing[1]);
        for (let i = 0; i < points.length; i += 4) {
            const [x, y, z] = [points[i], points[i + 1], points[i + 2]];
            visit(origin[0] + a[0] * x + b[0] * y + c[0] * z, origin[1] + a[1] * x + b[1] * y + c[1] * z,
                  origin[2] + a[2] * x + b[2] * y + c[2] * z, i / 4);
        }
    }

    /**
     * The nearest face at a place in the picture, measured in the model from the picture's centre.
     * @param {Placing[]} placings
     * @param {Camera} camera
     * @param {number} across
     * @param {number} up
     * @returns {?{node: number, run: Run}}
     */
    pick(placings, camera, across, up) {
        let nearest = -Infinity;
        let found = null;
        for (const placing of placings) {
            const {points, indices, counts} = this.mesh(placing[1]);
            const seen = new Float64Array(points.length);
            this.eachPoint(placing, camera, (x, y, z, i) => {
                [seen[4 * i], seen[4 * i + 1], seen[4 * i + 2]] = [x - across, y - up, z];
            });
            /** @type {(p: number, q: number) => number} */
            const area = (p, q) => seen[p] * seen[q + 1] - seen[p + 1] * seen[q];
            for (let i = 0; i < counts[0]; i += 3) {
                const [a, b, c] = [4 * indices[i], 4 * indices[i + 1], 4 * indices[i + 2]];
                const [u, v, w] = [area(b, c), area(c, a), area(a, b)];
                const depth = (u * seen[a + 2] + v * seen[b + 2] + w * seen[c + 2]) / (u + v + w);
                const inside = Math.min(u, v, w) >= 0 || Math.max(u, v, w) <= 0;
                if (inside && depth > nearest) {
                    const {runs} = this.data.meshes[placing[1]];
                    nearest = depth;
                    found = {node: placing[0], run: runs.filter((run) => 3 * run.end > i)[0]};
                }
            }
        }
        return found;
    }
}
