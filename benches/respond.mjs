// Times how the page answers input.

/**
 * A `pointer` event is sent to what `on` selects, at a share of its width and some pixels under its middle.
 * With `proved`, the time runs until the optimum is proved. With `shows`, it runs until that selects something.
 * @typedef {{ key: string } | { field: string, value: number } | { file: string, shows?: string } | { pointer: string, on: string, along?: number, down?: number, proved?: boolean }} Input
 */

/**
 * For each input, the milliseconds from the event until the frame that shows its result is painted.
 * @param {import("@playwright/test").Page} page
 * @param {Input[]} inputs
 * @param {number} [pause] The milliseconds to wait before each.
 * @returns {Promise<number[]>}
 */
export function respond(page, inputs, pause = 30) {
  return page.evaluate(async ({ inputs, pause }) => {
    const MOUSE = 1;
    const frame = () => new Promise(requestAnimationFrame);
    const { port1, port2 } = new MessageChannel();
    // A message that is posted during a frame arrives once that frame is painted.
    const afterPaint = () =>
      new Promise((done) => {
        port1.onmessage = done;
        port2.postMessage(0);
      });
    const selectors = inputs.flatMap((input) => ("on" in input ? [input.on] : []));
    const elements = selectors.map((selector) => /** @type {Element} */ (document.querySelector(selector)));
    const places = new Map(elements.map((element, index) => [selectors[index], /** @type {const} */ ([element, element.getBoundingClientRect()])]));
    const isProved = () => document.querySelector(".facts")?.textContent?.includes(", proved");
    const times = [];
    for (const input of inputs) {
      await new Promise((done) => setTimeout(done, pause));
      // Browsers hand over input at the start of a frame.
      await frame();
      let redrawn = false;
      const watcher = new MutationObserver(() => (redrawn = true));
      watcher.observe(/** @type {Element} */ (document.querySelector(".canvas") ?? document.body), { subtree: true, childList: true, attributes: true });
      const start = performance.now();
      if ("key" in input) {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: input.key, bubbles: true }));
      } else if ("file" in input) {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([input.file], "instance.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      } else if ("pointer" in input) {
        const [target, box] = places.get(input.on) ?? [document.body, new DOMRect()];
        const [clientX, clientY] = [box.x + (input.along ?? 0.5) * box.width, box.y + box.height / 2 + (input.down ?? 0)];
        target.dispatchEvent(new PointerEvent(input.pointer, { clientX, clientY, pointerId: MOUSE, buttons: 1, bubbles: true }));
      } else {
        const field = /** @type {HTMLInputElement} */ (document.querySelector(`[aria-label="${input.field}"]`));
        field.value = String(input.value);
        field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }
      for (let turns = 0; turns < 20; turns++) await undefined;
      const isDone = () => ("shows" in input && input.shows ? document.querySelector(input.shows) : redrawn && (!("proved" in input) || isProved()));
      while (!isDone()) await frame();
      watcher.disconnect();
      await afterPaint();
      times.push(performance.now() - start);
    }
    return times;
  }, { inputs, pause });
}
