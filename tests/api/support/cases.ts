import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const CASES = join(import.meta.dirname, '../../cases');
export const CASE_FILES = readdirSync(CASES).filter((name) => name.endsWith('.jsonl'));
