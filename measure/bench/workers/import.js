// Nothing else is imported here, so both imports start cold.
const start = performance.now();
await import('eslint');
const between = performance.now();
await import('../../../dist/index.js');
const end = performance.now();
console.log(JSON.stringify({ eslint: between - start, plugin: end - between }));
