import type { Working } from 'rexxlens';

export type WorkingOf<Kind extends Working['kind']> = Extract<Working, { kind: Kind }>;
