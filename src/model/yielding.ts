const LONGEST_TASK_MS = 30;

/** Await the result inside a long loop. Now and then it lets the pane draw and answer the user. */
export function createYielder(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < LONGEST_TASK_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  };
}
