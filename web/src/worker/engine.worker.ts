import { createEngine } from 'rexxlens';
import { serve } from './serve';

serve((module) => createEngine({ module }));
