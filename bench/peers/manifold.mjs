// @ts-check
// node manifold.mjs OUT.stl [COLUMNS ROWS]: the plate with four holes, or with a grid of them.
import { writeFileSync } from "node:fs";
import load from "manifold-3d";

/**
 * Binary STL, with the normals left at zero.
 * @param {import("manifold-3d").Mesh} mesh
 * @returns {Buffer}
 */
function stl(mesh) {
    const bytes = Buffer.alloc(84 + 50 * mesh.numTri);
    bytes.writeUInt32LE(mesh.numTri, 80);
    mesh.triVerts.forEach((vertex, corner) => {
        const start = 96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3);
        for (let axis = 0; axis < 3; axis++) {
            bytes.writeFloatLE(mesh.vertProperties[mesh.numProp * vertex + axis], start + 4 * axis);
        }
    });
    return bytes;
}

/**
 * @param {number} count
 * @param {number} pitch
 * @returns {number[]}
 */
function centred(count, pitch) {
    return Array.from({ length: count }, (_, i) => pitch * (i - (count - 1) / 2));
}

const library = await load();
library.setup();
const { Manifold } = library;
const [columns, rows] = process.argv.slice(3).map(Number);
const [length, width] = columns ? [10 * columns + 10, 10 * rows + 10] : [80, 50];
const [xs, ys] = columns ? [centred(columns, 10), centred(rows, 10)] : [[-32, 32], [-17, 17]];
const drill = Manifold.cylinder(8, 2.5, 2.5, 32);
const holes = Manifold.union(xs.flatMap((x) => ys.map((y) => drill.translate([x, y, -1]))));
const plate = Manifold.cube([length, width, 6], true).translate([0, 0, 3]);
writeFileSync(process.argv[2], stl(plate.subtract(holes).getMesh()));
