// Runs the program under test in a folder of its own.
import {execFileSync} from "node:child_process";
import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";

export const folder = mkdtempSync(join(tmpdir(), "plainpart-"));
process.on("exit", () => rmSync(folder, {recursive: true}));

export function build(text, output, ...options) {
    writeFileSync(join(folder, "model.plain"), text);
    execFileSync(process.env.PLAINPART, ["-q", "model.plain", "-o", output, ...options], {cwd: folder});
    return join(folder, output);
}
