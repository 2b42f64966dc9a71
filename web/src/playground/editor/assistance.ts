import { search, searchKeymap } from '@codemirror/search';
import { keymap } from '@codemirror/view';
import { completion } from './completion';
import { hover } from './hover';
import './assistance.css';

export { openSearchPanel } from '@codemirror/search';

export const assistance = [completion, hover, search({ top: true }), keymap.of(searchKeymap)];
