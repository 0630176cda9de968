// @ts-check
// node replicad.mjs OUT.stl crossing|filleted
import { writeFileSync } from "node:fs";
import { makeBaseBox, makeCylinder, setOC } from "replicad";
import load from "replicad-opencascadejs";

/** @type {Record<string, () => import("replicad").Shape3D>} */
const parts = {
    crossing: () =>
        makeBaseBox(40, 40, 40)
            .cut(makeCylinder(8, 42, [0, 0, -1], [0, 0, 1]))
            .cut(makeCylinder(6, 42, [0, -21, 20], [0, 1, 0]))
            .cut(makeCylinder(4, 42, [-21, 0, 20], [1, 0, 0])),
    filleted: () => makeBaseBox(40, 30, 20).fillet(3),
};

setOC(await load());
// Open CASCADE steps by half of this angle, which makes 32 segments a circle.
const fineness = { tolerance: 0.1, angularTolerance: Math.PI / 8 + 1e-9, binary: true };
const blob = parts[process.argv[3]]().blobSTL(fineness);
writeFileSync(process.argv[2], Buffer.from(await blob.arrayBuffer()));
