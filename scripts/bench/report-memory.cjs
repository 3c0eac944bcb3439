// Loaded into the server's process: prints the bytes that it retains, WebAssembly's included.
const { getHeapCodeStatistics } = process.getBuiltinModule('node:v8');

process.on('SIGUSR2', () => {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  const code = getHeapCodeStatistics().code_and_metadata_size;
  console.error(JSON.stringify({ data: heapUsed + external - code, code }));
});
