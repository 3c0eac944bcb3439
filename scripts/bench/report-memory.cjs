// Loaded into the server's process: prints the bytes that it retains, WebAssembly's included.
process.on('SIGUSR2', () => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  console.error(heapUsed + external);
});
