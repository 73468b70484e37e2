import { t } from '../../model/language/translate';

function placeholder(word: string): string {
  return t(
    '{word, select, cols {cols} rows {rows} heading_level {heading level} left {left} top {top} width {width} height {height} to_x {to x} to_y {to y} integer {integer} kept_form {kept form} name {name} path {path} string {string} template {template} time {time} other {{word}}} ## what to type after a script command',
    { word },
  );
}

/** A command's argument as the user reads it: keywords stay English, and what stands in `<>` is translated. */
export function shownUsage({ usage }: { usage: string }): string {
  return usage.replace(/<([^<>]+)>/g, (_, words: string) => `<${placeholder(words.replaceAll(' ', '_'))}>`);
}
