// These run in the page.

/** Everything that the pane shows or speaks, except scripts and the document's own pages and styles. */
export function wordsOnShow(): string[] {
  const isOurs = (element) =>
    !element.closest(
      '.cm-line, .cm-completionLabel, dt, option[value^="="], [role=document] section, script, style, noscript, [hidden]',
    );
  return [...document.body.querySelectorAll('*')]
    .filter(isOurs)
    .flatMap((element) => [
      ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
      ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
    ]);
}

/** Texts that do not fit where they stand. One that ends in an ellipsis may, if its tooltip has all of it. */
export function cutOffTexts(): string[] {
  const ruler = document.createElement('canvas').getContext('2d');
  function tooWideFor(field, texts) {
    const style = getComputedStyle(field);
    ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const room = field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    return texts.filter((text) => ruler.measureText(text).width > room + 1);
  }
  function sticksOut(node) {
    const range = document.createRange();
    range.selectNode(node);
    const text = range.getBoundingClientRect();
    let scrolls = false;
    for (let at = node.parentElement; at; at = at.parentElement) {
      const { overflowX, overflowY, position, textOverflow } = getComputedStyle(at);
      const box = at.getBoundingClientRect();
      const isButton = at.matches('button, [role=menuitem]');
      // For screen readers only.
      if (overflowX !== 'visible' && box.width <= 1) return false;
      if ((isButton || overflowX !== 'visible') && (text.left < box.left - 1 || text.right > box.right + 1))
        return textOverflow !== 'ellipsis' || !at.closest('[title]')?.title.includes(node.data.trim());
      scrolls ||= /auto|scroll/.test(overflowY);
      if (!scrolls && (isButton || overflowY !== 'visible') && text.bottom > box.bottom + 3) return true;
      if (position === 'fixed') break;
    }
    return text.left < -1 || text.right > innerWidth + 1;
  }
  return [...document.body.querySelectorAll('*')]
    .filter((element) => element.checkVisibility() && !element.closest('[role=img], [role=document] section'))
    .flatMap((element) => {
      if (element.matches('select'))
        return tooWideFor(
          element,
          [...element.options].map(({ text }) => text),
        );
      if (element.matches('input, textarea')) return tooWideFor(element, element.placeholder.split('\n'));
      const texts = [...element.childNodes].filter((node) => node instanceof Text && node.data.trim());
      return texts.filter(sticksOut).map((node) => node.data);
    });
}
