// Downloads a file and keeps it only if its checksum is right: download.js URL SHA256 PATH
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';

const [url = '', wanted, path = ''] = process.argv.slice(2);

async function download() {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const found = createHash('sha256').update(bytes).digest('hex');
  if (found !== wanted) throw new Error(`its SHA-256 is ${found}, not ${wanted}`);
  writeFileSync(path, bytes);
}

await download().catch((error) => {
  console.error(`rexxlens: Cannot download ${url}: ${error.cause?.message || error.message}.`);
  process.exitCode = 1;
});
