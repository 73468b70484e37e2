/** Runs in the pane before its own code, and notes the time of everything that the benchmark reports. */
export function installProbe(tinyJpeg) {
  const probe = (window.probe = { longestTask: 0, writes: [], pictures: 0, pictureBytes: 0, wordMs: 0 });
  const insertButton = () =>
    [...document.querySelectorAll('button')].find(
      (button) => /^Insert \d/.test(button.textContent) && button.ariaDisabled !== 'true',
    );
  probe.pressInsert = () => {
    probe.pressed = performance.now();
    insertButton().click();
  };

  addEventListener('drop', () => (probe.dropped = performance.now()), true);
  new MutationObserver(() => {
    if (probe.pressAtOnce && !probe.pressed && insertButton()) probe.pressInsert();
  }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  const lacksThumbnail = (row) =>
    !row.querySelector('img')?.naturalWidth && row.getBoundingClientRect().top < innerHeight;
  const noteThumbnail = ({ target }) => {
    if (!target.src?.startsWith('blob:') || probe.allThumbnails) return;
    requestAnimationFrame(() => {
      probe.thumbnail ??= performance.now();
      const rows = [...document.querySelectorAll('[role=grid] [role=row]')];
      if (rows.length > 0 && !rows.some(lacksThumbnail)) probe.allThumbnails ??= performance.now();
    });
  };
  document.addEventListener('load', noteThumbnail, true);
  new PerformanceObserver((tasks) => {
    const ours = tasks.getEntries().filter(({ startTime, duration }) => startTime + duration > probe.dropped);
    probe.longestTask = Math.max(probe.longestTask, ...ours.map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  // The stand-in shares the machine, so it gets each write with its pictures swapped for a tiny one.
  const lighten = (request) =>
    request.replace(/(<pkg:binaryData>)([^<]*)/g, (_, tag, base64) => {
      probe.pictures++;
      probe.pictureBytes += (base64.length * 3) / 4;
      return tag + tinyJpeg;
    });
  const execute = window.external.Execute;
  window.external.Execute = (id, parameters, done) => {
    const handedOver = performance.now();
    const request = parameters?.[0]?.[4];
    const isWrite = typeof request === 'string' && request.includes('<pkg:binaryData>');
    if (isWrite) probe.writes.push(handedOver - probe.wordMs);
    if (probe.writes.length === 0) return execute(id, parameters, done);
    setTimeout(() => {
      if (isWrite) parameters[0][4] = lighten(request);
      execute(id, parameters, (answer) => {
        probe.wordMs += performance.now() - handedOver;
        done(answer);
      });
    });
  };
}

/** Runs in an empty page: what an add-in does with no workers and no scaled decoding. */
export async function plainBaseline({ width, height }) {
  const start = performance.now();
  let decoding = 0;
  const files = [...document.querySelector('input').files];
  for (const file of files) {
    const before = performance.now();
    const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = Object.assign(canvas.getContext('2d'), { imageSmoothingQuality: 'high' });
    context.drawImage(image, 0, 0, width, height);
    // A canvas draws only once its pixels are wanted.
    context.getImageData(0, 0, 1, 1);
    decoding += performance.now() - before;
    await new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg', 0.85));
    URL.revokeObjectURL(image.src);
  }
  return { plainMs: performance.now() - start, plainDecodeMs: decoding / files.length };
}
