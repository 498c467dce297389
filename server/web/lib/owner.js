// What the site's owner chose, as the server wrote it into the page's head.

export const siteName = document.title;

export const home = document.querySelector('link[rel=home]')?.getAttribute('href') ?? undefined;

const views = document.querySelector('meta[name=views]')?.getAttribute('content')?.split(' ');

/** @param {string} view */
export const offers = (view) => views?.includes(view) ?? true;
