import type { ProgramInputs, Settings } from 'rexxlens';

export interface Example extends ProgramInputs {
  title: string;
  source: string;
  /** What stands for it in the list. Default: its last line. */
  glimpse?: string;
  settings?: Partial<Settings>;
}
