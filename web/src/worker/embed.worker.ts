import { createEmbedEngine } from 'rexxlens/embed';
import { serve } from './serve';

serve(createEmbedEngine);
