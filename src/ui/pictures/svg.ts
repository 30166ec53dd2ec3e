import { saveFile } from '../controls/saving.ts';

const SVG = 'http://www.w3.org/2000/svg';
const STYLES = 'fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray font-size font-weight font-style';
const FONT = 'Inter, Helvetica, Arial, sans-serif';
const MARGIN = 16;
const LINE = 20;
const LETTER = 7.5;

/** Saves a picture as a file that needs none of the page's styles, under a caption whose first line is its title. */
export function saveSvg(picture: SVGSVGElement, name: string, caption: readonly string[] = []): void {
  const text = new XMLSerializer().serializeToString(captioned(picture, caption));
  // XML cannot hold the control characters that data can.
  const file = new Blob([text.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, ' ')], { type: 'image/svg+xml' });
  saveFile(`${name}.svg`, file);
}

function element(name: string, attributes: Readonly<Record<string, string | number>>, text = ''): Element {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

function captioned(picture: SVGSVGElement, caption: readonly string[]): Element {
  const { color, backgroundColor } = getComputedStyle(picture);
  const top = MARGIN + (caption.length && caption.length * LINE + MARGIN);
  const width = Math.max(picture.width.baseVal.value, ...caption.map(({ length }) => length * LETTER)) + 2 * MARGIN;
  const height = picture.height.baseVal.value + top + MARGIN;
  const lines = caption.map((line, index) => {
    const font = { 'font-size': index ? 12 : 15, 'font-weight': index ? 400 : 600 };
    const indent = line.length - line.trimStart().length;
    return element('text', { x: MARGIN + indent * 6, y: MARGIN + 12 + index * LINE, fill: color, ...font }, line);
  });
  const copy = standalone(picture);
  copy.setAttribute('x', String(MARGIN));
  copy.setAttribute('y', String(top));
  copy.setAttribute('overflow', 'visible');
  const file = element('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT });
  file.append(element('rect', { width, height, fill: backgroundColor }), ...lines, copy);
  return file;
}

/** A copy that carries its look in attributes. What has the class `unsaved` serves the screen alone. */
function standalone(picture: SVGSVGElement): Element {
  const copy = picture.cloneNode(true) as Element;
  const originals = [picture, ...picture.querySelectorAll('*')];
  for (const [index, part] of [copy, ...copy.querySelectorAll('*')].entries()) {
    const original = originals[index] ?? picture;
    if (original.matches('style, .unsaved')) part.remove();
    const style = getComputedStyle(original);
    const inherited = index && original.parentElement ? getComputedStyle(original.parentElement) : undefined;
    for (const name of STYLES.split(' ')) {
      const value = style.getPropertyValue(name);
      if (value === inherited?.getPropertyValue(name)) part.removeAttribute(name);
      else part.setAttribute(name, value);
    }
    for (const name of ['class', 'style', 'role', 'tabindex', 'font-family']) part.removeAttribute(name);
  }
  return copy;
}
