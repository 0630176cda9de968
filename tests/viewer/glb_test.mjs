import assert from "node:assert/strict";
import {readFileSync} from "node:fs";
import {test} from "node:test";
import validator from "gltf-validator";
import {build} from "./program.mjs";

const MODELS = {
    "a plate with a hole": "Define a plate 80 by 50 by 6. Drill a 10 mm hole.",
    "a pointed cone": "Define a cone 20 in diameter and 30 tall.",
    "a sphere": "Define a sphere with radius 7.",
    "turned, mirrored, sheared and empty nodes": `plainpart-ir 1
source 1 "model.plain"
%1 = circle 4 @1:1:1
%2 = extrude %1 30 @1:1:1
%3 = object "<é\\">" %2 colour "#102030" @1:1:1
%4 = instance "turned" %3 @1:1:1
%5 = place %4 20 0 0  0 1.2 1.6  0 -1.6 1.2  2 0 0 @1:1:1
%6 = instance "mirrored" %3 @1:1:1
%7 = place %6 -20 0 0  -1 0 0  0 1 0  0 0 1 @1:1:1
%8 = instance "sheared" %3 @1:1:1
%9 = place %8 0 40 0  1 0 0  0 1 0  0.5 0 1 @1:1:1
%10 = assembly "empty" @1:1:1
%11 = assembly "all" %3 %5 %7 %9 %10 @1:1:1
%12 = model %11 @1:1:1
`,
};

for (const [name, text] of Object.entries(MODELS)) {
    test(`the Khronos validator accepts ${name}`, async () => {
        const {issues, info} = await validator.validateBytes(new Uint8Array(readFileSync(build(text, "out.glb"))));
        assert.deepEqual(issues.messages.filter((message) => message.severity < 2), []);
        assert.ok(info.totalTriangleCount > 30);
    });
}
