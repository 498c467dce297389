// Where the server is, and what the site's owner chose, as the server wrote it into the page.

export const root = new URL('..', import.meta.url).href;

export const siteName = document.querySelector('.brand')?.textContent ?? '';

const views = document.querySelector('meta[name=views]')?.getAttribute('content')?.split(' ');

/** @param {string} view */
export const offers = (view) => views?.includes(view) ?? true;
