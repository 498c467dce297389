// This runs before the page is first painted. The theme is the system's until one is chosen.

import { preference } from './preference.js';

document.documentElement.dataset.theme = preference('theme') ?? '';
