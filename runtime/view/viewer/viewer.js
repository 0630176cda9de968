// The panels around the picture, and what the pointer does.

/** @type {(selector: string) => HTMLInputElement} */
const one = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));

/**
 * Text from the model only ever goes in as text.
 * @param {Element} parent
 * @param {string} tag
 * @param {object} [properties]
 * @returns {HTMLElement}
 */
function add(parent, tag, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** @type {Data} */
const data = JSON.parse(one("#data").textContent ?? "");
const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const gl = canvas.getContext("webgl2", {preserveDrawingBuffer: true});
const scene = gl && new Scene(gl, data);
const lastStep = data.steps.length - 1;
/** @type {Camera} */
const camera = {azimuth: data.camera[0], elevation: data.camera[1], target: [0, 0, 0], reach: 1};
// A sentence is lit, or else a node and all that is in it.
const state = {step: lastStep, node: 0, sentence: -1, nodeLit: false, drawing: false, timer: 0};
/** @type {Map<number, HTMLElement>} */
const sentences = new Map();
/** @type {HTMLElement[]} */
const rows = [];
/** @type {number[][]} */
const children = data.nodes.map(() => []);
data.nodes.forEach((node, index) => children[node.parent]?.push(index));

/** @type {(index: number, test: (index: number) => boolean) => boolean} */
const anyAbove = (index, test) => index >= 0 && (test(index) || anyAbove(data.nodes[index].parent, test));
/** @type {(step: number) => Placing[]} */
const shownAt = (step) => data.steps[step].placings.filter(
    ([node]) => !anyAbove(node, (index) => data.nodes[index].hidden));
const pixelsAUnit = () => Math.min(canvas.clientWidth, canvas.clientHeight) / 2 / camera.reach;
/**
 * To five digits of `size`, and never less than whole units.
 * @type {(value: number, size?: number) => string}
 */
const figure = (value, size = value) => {
    const decimals = Math.max(0, Math.min(12, 4 - Math.floor(Math.log10(size || 1))));
    return (Number(value.toFixed(decimals)) + 0).toLocaleString("en", {maximumFractionDigits: decimals});
};

/** @type {Set<number>} */
const shapingSentences = new Set(data.meshes.flatMap((mesh) => mesh.runs.flatMap((run) => run.sentences)));

/** @type {(node: number, run: Run) => boolean} */
function isLit(node, run) {
    if (state.nodeLit) {
        return anyAbove(node, (index) => index === state.node);
    }
    return state.sentence >= 0 && (shapingSentences.has(state.sentence)
        ? run.sentences.includes(state.sentence)
        : anyAbove(node, (index) => data.nodes[index].sentence === state.sentence));
}

function drawMarkers() {
    const axes = cameraAxes(camera);
    const {centroid} = state.node > 0 && state.step === lastStep ? data.nodes[state.node]
                                                                 : data.steps[state.step];
    const [across, up] = axes.map((axis) => dot(axis, plus(centroid, camera.target, -1)));
    one("#marker").hidden = !one("#centroid").checked;
    one("#marker").style.left = `${canvas.clientWidth / 2 + across * pixelsAUnit()}px`;
    one("#marker").style.top = `${canvas.clientHeight / 2 - up * pixelsAUnit()}px`;
    document.querySelectorAll("#axes g").forEach(({children: [line, label]}, i) => {
        line.setAttribute("x2", `${26 * axes[0][i]}`);
        line.setAttribute("y2", `${-26 * axes[1][i]}`);
        label.setAttribute("x", `${34 * axes[0][i]}`);
        label.setAttribute("y", `${-34 * axes[1][i]}`);
    });
}

function redraw() {
    if (!state.drawing) {
        state.drawing = true;
        requestAnimationFrame(() => {
            state.drawing = false;
            // Lines are one pixel wide, so a finer grid would make them faint.
            const ratio = Math.min(devicePixelRatio, 1.5);
            const [width, height] = [canvas.clientWidth * ratio | 0, canvas.clientHeight * ratio | 0];
            if (canvas.width !== width || canvas.height !== height) {
                Object.assign(canvas, {width, height});
            }
            scene?.draw(shownAt(state.step), camera, isLit);
            drawMarkers();
        });
    }
}

function fit() {
    const [low, high] = [Array(3).fill(Infinity), Array(3).fill(-Infinity)];
    for (const placing of shownAt(lastStep)) {
        scene?.eachPoint(placing, camera, (...point) => {
            for (let i = 0; i < 3; i++) {
                low[i] = Math.min(low[i], point[i]);
                high[i] = Math.max(high[i], point[i]);
            }
        });
    }
    if (low[0] < high[0]) {
        const [width, height] = [canvas.clientWidth || 1, canvas.clientHeight || 1];
        cameraAxes(camera).forEach((axis, i) => {
            camera.target = plus(camera.target, axis, (low[i] + high[i]) / 2);
        });
        camera.reach = 0.58 * Math.min(width, height) *
            Math.max((high[0] - low[0]) / width, (high[1] - low[1]) / height);
    }
    redraw();
}

/** @type {(across: number, up: number) => void} */
function pan(across, up) {
    const axes = cameraAxes(camera);
    camera.target = plus(plus(camera.target, axes[0], across), axes[1], up);
}

function showProperties() {
    const node = data.nodes[state.node];
    const size = plus(node.max, node.min, -1);
    const longest = Math.max(...size);
    one("#subject").textContent = node.name;
    one("#properties").replaceChildren();
    for (const [heading, value] of [
        ["Material", node.material],
        ["Mass", `${figure(node.mass)} g`],
        ["Volume", `${figure(node.volume)} mm³`],
        ["Area", `${figure(node.area)} mm²`],
        ["Size", `${size.map((value) => figure(value)).join(" × ")} mm`],
        ["Centroid", `(${node.centroid.map((value) => figure(value, longest)).join(", ")})`],
        ...node.inertia.map((value, i) => [`Inertia ${"XYZ"[i]}`, `${figure(value)} g·mm²`]),
    ].filter(([, value]) => value)) {
        const row = add(one("#properties"), "tr");
        add(row, "th", {textContent: heading});
        add(row, "td", {textContent: value});
    }
}

/**
 * @param {number} node
 * @param {number[]} said The sentence to light, and then those that go with it.
 * @param {boolean} nodeLit
 */
function choose(node, said, nodeLit) {
    Object.assign(state, {node, sentence: said[0] ?? -1, nodeLit});
    sentences.forEach((element, index) => {
        element.classList.toggle("lit", index === state.sentence);
        element.classList.toggle("related", said.includes(index, 1));
    });
    sentences.get(state.sentence)?.scrollIntoView({block: "nearest"});
    rows.forEach((row, index) => row.classList.toggle("chosen", index === node && node > 0));
    rows[node]?.scrollIntoView({block: "nearest"});
    showProperties();
    redraw();
}

/** @param {number} step */
function goToStep(step) {
    const {sentence, mass} = data.steps[state.step = step];
    sentences.forEach((element, index) => {
        element.classList.toggle("current", index === sentence && step < lastStep);
    });
    one("#history").value = `${step}`;
    one("#step").textContent = `Step ${step + 1} of ${lastStep + 1}, ${figure(mass)} g: ` +
        (sentences.get(sentence)?.textContent ?? "");
    document.querySelector(".current")?.scrollIntoView({block: "nearest"});
    redraw();
}

/**
 * A long list of members starts folded, and is made when it is first opened.
 * @param {Element} list
 * @param {number} index
 */
function addTreeRow(list, index) {
    const node = data.nodes[index];
    const item = add(list, "li");
    const row = rows[index] = add(item, "div", {className: "row"});
    const fold = add(row, children[index].length ? "button" : "span", {className: "fold"});
    add(row, "input", {type: "checkbox", checked: !node.hidden, title: `Show ${node.name}`, onchange() {
        node.hidden = !node.hidden;
        redraw();
    }});
    if (node.colour) {
        add(row, "span", {className: "swatch"}).style.background = `rgb(${node.colour})`;
    }
    add(row, "button", {className: "name", textContent: node.name, onclick() {
        const again = state.nodeLit && state.node === index;
        choose(again ? 0 : index, again ? [] : [node.sentence], !again);
    }});
    if (children[index].length) {
        const members = add(item, "ul");
        /** @param {boolean} open */
        const unfold = (open) => {
            members.hidden = !open;
            fold.textContent = open ? "▾" : "▸";
            if (open && !members.firstChild) {
                children[index].forEach((child) => addTreeRow(members, child));
            }
        };
        fold.onclick = () => unfold(Boolean(members.hidden));
        unfold(children[index].length <= 500 && (index === 0 || data.nodes.length <= 200));
    }
}

function addSources() {
    for (const source of data.sources) {
        add(one("#source"), "h2", {textContent: source.name});
        const block = add(one("#source"), "pre");
        for (const [text, index] of source.passages) {
            const element = add(block, "span", {textContent: text});
            if (index >= 0) {
                const toggle = () => choose(0, state.sentence === index ? [] : [index], false);
                Object.assign(element, {className: "sentence", tabIndex: 0, onclick: toggle});
                element.onkeydown = (event) => event.key === "Enter" ? toggle() : undefined;
                sentences.set(index, element);
            }
        }
    }
}

function followPointer() {
    /** @type {Map<number, Vector>} */
    const fingers = new Map();
    let travelled = 0;
    /** @type {(event: MouseEvent) => Vector} */
    const placeOf = (event) => [(event.offsetX - canvas.clientWidth / 2) / pixelsAUnit(),
                                (canvas.clientHeight / 2 - event.offsetY) / pixelsAUnit()];
    const spread = () => {
        const [a, b] = fingers.values();
        return b ? Math.hypot(a[0] - b[0], a[1] - b[1]) || 1 : 1;
    };
    canvas.oncontextmenu = (event) => event.preventDefault();
    canvas.onpointerdown = (event) => {
        canvas.setPointerCapture(event.pointerId);
        fingers.set(event.pointerId, [event.clientX, event.clientY]);
        travelled = fingers.size > 1 ? Infinity : 0;
    };
    canvas.onpointermove = (event) => {
        const last = fingers.get(event.pointerId);
        if (!last) {
            return;
        }
        const [right, down, before] = [event.clientX - last[0], event.clientY - last[1], spread()];
        fingers.set(event.pointerId, [event.clientX, event.clientY]);
        travelled += Math.hypot(right, down);
        if (event.shiftKey || event.buttons > 1 || fingers.size > 1) {
            pan(-right / pixelsAUnit() / fingers.size, down / pixelsAUnit() / fingers.size);
            camera.reach *= before / spread();
        } else {
            camera.azimuth -= 0.4 * right;
            camera.elevation = Math.max(-90, Math.min(90, camera.elevation + 0.4 * down));
        }
        redraw();
    };
    canvas.onpointercancel = (event) => fingers.delete(event.pointerId);
    canvas.onpointerup = (event) => {
        fingers.delete(event.pointerId);
        if (travelled < 4 && event.button === 0) {
            const [across, up] = placeOf(event);
            const hit = scene?.pick(shownAt(state.step), camera, across, up);
            choose(hit?.node ?? 0, hit?.run.sentences ?? [], false);
        }
    };
    canvas.addEventListener("wheel", (event) => {
        event.preventDefault();
        const factor = Math.exp(event.deltaY * (event.deltaMode ? 0.05 : 0.0015));
        const [across, up] = placeOf(event);
        pan(across * (1 - factor), up * (1 - factor));
        camera.reach *= factor;
        redraw();
    }, {passive: false});
}

function followControls() {
    const pause = () => {
        clearInterval(state.timer);
        state.timer = 0;
        one("#play").textContent = "Replay";
    };
    one("#play").onclick = () => {
        if (state.timer) {
            return pause();
        }
        one("#play").textContent = "Pause";
        goToStep(state.step < lastStep ? state.step : 0);
        state.timer = setInterval(() => (state.step < lastStep ? goToStep(state.step + 1) : pause()), 700);
    };
    Object.assign(one("#history"), {max: lastStep, oninput() {
        pause();
        goToStep(Number(one("#history").value));
    }});
    one("#play").disabled = one("#history").disabled = lastStep === 0;
    document.querySelectorAll("[data-view]").forEach((button) => button.addEventListener("click", () => {
        [camera.azimuth, camera.elevation] = `${button.getAttribute("data-view")}`.split(",").map(Number);
        fit();
    }));
    one("#fit").onclick = fit;
    one("#centroid").onchange = redraw;
    new ResizeObserver(redraw).observe(canvas);
}

// The window's name outlives a reload, so a rebuilt model is seen from the same place.
function keepViewOverReloads() {
    const prefix = `plainpart ${location.pathname} `;
    if (window.name.startsWith(prefix)) {
        const kept = JSON.parse(window.name.slice(prefix.length));
        Object.assign(camera, kept.camera);
        data.nodes.forEach((node) => (node.hidden ||= kept.hidden.includes(node.name)));
    }
    addEventListener("beforeunload", () => {
        const hidden = data.nodes.filter((node) => node.hidden && !hiddenAtFirst.has(node));
        window.name = prefix + JSON.stringify({camera, hidden: hidden.map((node) => node.name)});
    });
}

const hiddenAtFirst = new Set(data.nodes.filter((node) => node.hidden));
if (!scene) {
    one("#hint").textContent = "This browser has no WebGL 2, so the model can't be shown.";
}
addSources();
followControls();
goToStep(lastStep);
fit();
camera.reach /= data.camera[2];
pan(data.camera[3], data.camera[4]);
keepViewOverReloads();
addTreeRow(one("#tree"), 0);
followPointer();
showProperties();
