/** The styles of every part, those that load on demand included, from the general to the particular. */
const FILES = [
  import.meta.glob<string>('../styles/base.css', { query: '?inline', import: 'default', eager: true }),
  import.meta.glob<string>('../controls/*.css', { query: '?inline', import: 'default', eager: true }),
  import.meta.glob<string>(['../**/*.css', '!../{styles,controls}/*', '!../app.css'], {
    query: '?inline',
    import: 'default',
    eager: true,
  }),
];

const REM = 16;

/** Sizes follow neither the host's root font nor its window, but the element's own box. */
function selfContained(css: string): string {
  return css
    .replace(/(?<![\w-])(\d*\.?\d+)rem\b/g, (_, size: string) => `${Number(size) * REM}px`)
    .replace(/(?<=\d)dvh\b/g, 'cqh');
}

export const SHEET: CSSStyleSheet = new CSSStyleSheet();
SHEET.replaceSync(selfContained(FILES.flatMap((files) => Object.values(files)).join('\n')));
