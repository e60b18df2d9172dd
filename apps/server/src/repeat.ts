/** Runs `work` now and then with a pause between runs. The returned function stops it and waits for the last run. */
export function repeat(
  milliseconds: number,
  work: () => Promise<unknown>,
  onError: (error: unknown) => void,
) {
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void>;
  const run = () => {
    running = work()
      .catch(onError)
      .then(() => void (timer = setTimeout(run, milliseconds).unref()));
  };
  run();
  return async (): Promise<void> => {
    await running;
    clearTimeout(timer);
  };
}
