/** Waits until all that was printed has left this thread, so that it can be ended with nothing lost. */
export async function flushOutput(): Promise<void> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
}
