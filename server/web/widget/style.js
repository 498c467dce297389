export const STYLE = `
:host { display: block; font-family: var(--verbete-font, inherit); color: var(--verbete-color, inherit);
  --accent: var(--verbete-accent, currentColor); --radius: var(--verbete-radius, .4em);
  --border: 1px solid var(--verbete-border, color-mix(in srgb, currentColor 45%, transparent));
  --rule: 1px solid color-mix(in srgb, currentColor 15%, transparent); }
:host([dialog]) { display: inline-block; }
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
input, button, select { font: inherit; color: var(--verbete-color, var(--on-background, inherit)); border: var(--border); border-radius: var(--radius);
  background: var(--verbete-background, transparent); }
option { color: CanvasText; background: Canvas; }
input { flex: 1; min-width: 0; padding: .55em .8em; font-size: max(1em, 16px); }
input::placeholder { color: inherit; opacity: .75; }
button, select { padding: .4em .8em; max-width: 100%; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.box { display: flex; gap: .5em; }
.words:not(:empty), .menus:not(:empty) { display: flex; flex-wrap: wrap; gap: .4em 1em; margin-top: .5em; }
.words:not(:empty) { gap: .4em; }
.words button { padding: .25em .7em; border: var(--rule); }
[role=status]:not(:empty) { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1em; margin: .7em 0; }
[role=status] small { display: block; }
[role=status] a { font-weight: inherit; }
[aria-busy] { opacity: .45; transition: opacity .2s .4s; }
ol { list-style: none; margin: 0; padding: 0; }
li { position: relative; padding: .7em 0; border-top: var(--rule); overflow-wrap: anywhere; }
p { margin: .2em 0 0; line-height: 1.5; white-space: pre-line; }
a { color: var(--accent); font-weight: 600; }
li a { margin-right: .4em; text-decoration: none; }
li a::after { content: ''; position: absolute; inset: 0; }
li:hover a { text-decoration: underline; }
[part=title] a { font-size: 1.15em; }
[part=title] p { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; }
small, label, kbd, .words, [role=status] { font-size: .85em; }
kbd { margin-left: 1em; font-family: inherit; }
mark { color: inherit; background: var(--verbete-mark, #f5c84255); }
dialog { width: 42em; max-width: calc(100vw - 1em); max-height: 84dvh; margin-top: 8vh; padding: 1em; text-align: start;
  border: var(--border); border-radius: var(--radius); overscroll-behavior: contain;
  color: var(--verbete-color, var(--on-background, CanvasText)); background: var(--verbete-background, var(--site, Canvas)); }
dialog::backdrop { background: #0008; }
@media (hover: none), (max-width: 40em) { kbd { display: none; } }
@media (max-width: 40em) { dialog { max-height: calc(100dvh - 1em); margin-top: .5em; padding: .75em; } }`;

/**
 * A canvas reads a colour in any notation.
 * @param {string} colour
 */
function inspect(colour) {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (canvas) canvas.fillStyle = 'transparent';
  if (canvas) canvas.fillStyle = colour;
  canvas?.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = canvas?.getImageData(0, 0, 1, 1).data ?? [];
  return { isSolid: alpha === 255, isDark: 3 * red + 6 * green + blue < 1200 };
}

/**
 * The colour of the page behind `element`, past any bar or card that it sits in, and whether the
 * page is dark.
 * @param {Element} element
 */
function pageColours(element) {
  for (let around = element.parentElement; around; around = around.parentElement) {
    const background = getComputedStyle(around).backgroundColor;
    const { isSolid, isDark } = inspect(background);
    if (isSolid && (around.matches('html, body') || around.offsetHeight > innerHeight / 2))
      return { background, isDark };
  }
  return { background: '', isDark: !inspect(getComputedStyle(document.body).color).isDark };
}

/**
 * Gives the box's `parts` colours that suit the page, or the background that the owner chose.
 * @param {Element} box
 * @param {HTMLElement[]} parts
 */
export function suitColours(box, parts) {
  const page = pageColours(box);
  const chosen = inspect(getComputedStyle(box).getPropertyValue('--verbete-background'));
  for (const { style } of parts) {
    style.setProperty('--site', page.background);
    style.setProperty('--on-background', !chosen.isSolid ? '' : chosen.isDark ? '#eee' : '#111');
    style.colorScheme = (chosen.isSolid ? chosen : page).isDark ? 'dark' : 'light';
  }
}
