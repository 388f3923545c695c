// A picture that leaves the page loses its stylesheet, so what the stylesheet gives it is written into its attributes.
// It always gets the light theme: it is likely to end up on paper.

const INHERITED = [
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "font-size",
  "font-style",
  "font-weight",
  "text-anchor"
];

/** Gives an element the custom properties that :root has in light mode. */
function copyLightTheme(rules: CSSRuleList, element: HTMLElement): void {
  for (const rule of Array.from(rules)) {
    if (rule instanceof CSSImportRule || rule instanceof CSSMediaRule) {
      const inner = rule instanceof CSSImportRule ? rule.styleSheet : rule;
      if (inner && !rule.media.mediaText.includes("dark")) copyLightTheme(inner.cssRules, element);
    } else if (rule instanceof CSSStyleRule && rule.selectorText === ":root") {
      for (const name of Array.from(rule.style))
        if (name.startsWith("--")) element.style.setProperty(name, rule.style.getPropertyValue(name));
    }
  }
}

/** A colour as "#rrggbb" and an opacity, which every drawing program reads. Mixing brings any colour into sRGB. */
function hexAndOpacity(colour: string, probe: HTMLElement): [string, number] {
  if (colour === "none" || colour.startsWith("url")) return [colour, 1];
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  const channels = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g)!;
  const [red, green, blue, opacity = 1] = channels.map((channel) => Math.min(1, Math.max(0, Number(channel))));
  const hex = (channel: number): string =>
    Math.round(255 * channel)
      .toString(16)
      .padStart(2, "0");
  return [`#${[red, green, blue].map(hex).join("")}`, opacity];
}

type Attributes = Record<string, string>;

function attributesOf(element: Element, resolve: (colour: string) => [string, number]): Attributes {
  const style = getComputedStyle(element);
  const attributes = Object.fromEntries(INHERITED.map((name) => [name, style.getPropertyValue(name)]));
  for (const paint of ["fill", "stroke"]) {
    const [hex, opacity] = resolve(style.getPropertyValue(paint).replace(/currentcolor/gi, style.color));
    attributes[paint] = hex;
    attributes[`${paint}-opacity`] = String(+(opacity * +style.getPropertyValue(`${paint}-opacity`)).toFixed(3));
  }
  return attributes;
}

/** Rewrites a picture that is not in the page so that it looks the same with no stylesheet. */
export function resolveStyles(picture: SVGElement): void {
  const stage = document.querySelector("main")!.appendChild(document.createElement("div"));
  for (const sheet of Array.from(document.styleSheets))
    if (sheet.href?.startsWith(location.origin)) copyLightTheme(sheet.cssRules, stage);
  Object.assign(stage.style, {position: "fixed", visibility: "hidden", color: "var(--ink)"});
  stage.style.setProperty("--theme-background", "white");
  const probe = stage.appendChild(document.createElement("span"));
  stage.append(picture);

  const known = new Map<string, [string, number]>();
  const resolve = (colour: string): [string, number] =>
    known.get(colour) ?? known.set(colour, hexAndOpacity(colour, probe)).get(colour)!;
  const elements = [picture, ...Array.from(picture.querySelectorAll("*"))];
  const styles = new Map(elements.map((element) => [element, attributesOf(element, resolve)]));
  stage.remove();

  for (const [element, attributes] of styles) {
    const inherited = styles.get(element.parentElement!);
    for (const name of ["class", "style", "color", "font-family"]) element.removeAttribute(name);
    for (const [name, value] of Object.entries(attributes))
      if (inherited?.[name] === value) element.removeAttribute(name);
      else element.setAttribute(name, value.replaceAll("px", ""));
  }
}
