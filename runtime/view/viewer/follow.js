// Reloads the page when its file changes. A page from a folder may not read files, but it may load
// itself in a frame, where this script reports the version and stops the rest from loading.
(() => {
    const PROBE = "plainpart-probe";
    const version = document.currentScript?.dataset.version;
    if (window.name === PROBE) {
        parent.postMessage(version, "*");
        window.stop();
        return;
    }
    /** @type {HTMLIFrameElement | null} */
    let frame = null;
    let asked = 0;
    addEventListener("message", (event) => {
        if (frame && event.source === frame.contentWindow) {
            asked = 0;
            if (event.data !== version) {
                location.reload();
            }
        }
    });
    addEventListener("load", () => setInterval(() => {
        if (Date.now() - asked > 5000) {
            asked = Date.now();
            frame?.remove();
            frame = Object.assign(document.createElement("iframe"), {name: PROBE, hidden: true});
            frame.src = `${location.href.split(/[?#]/)[0]}?${asked}`;
            document.body.append(frame);
        }
    }, 500));
})();
