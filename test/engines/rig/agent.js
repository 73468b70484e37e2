// Runs in the pane and does what the test asks. It is the same in every engine, so none needs a driver.

const problems = [];
addEventListener('error', ({ message }) => problems.push(`Uncaught in the page: ${message}`));
addEventListener('unhandledrejection', ({ reason }) => problems.push(`Unhandled in the page: ${reason}`));
addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
  problems.push(`The policy ${violatedDirective} blocked ${blockedURI}`),
);

async function until(what, find) {
  for (const end = Date.now() + 90_000; Date.now() < end;) {
    const found = find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Never saw ${what}. The pane shows:\n${document.body.innerText}`);
}

const all = (selector) => [...document.querySelectorAll(selector)];
const nameOf = (control) => control.ariaLabel ?? control.innerText.trim();
const isUsable = (control) => !control.disabled && control.ariaDisabled !== 'true' && control.offsetParent;

const commands = {
  problems: () => problems,

  /** Waits for text that matches, and gives all the text of the pane. */
  async shows(pattern) {
    await until(pattern, () => new RegExp(pattern).test(document.body.innerText));
    return document.body.innerText;
  },

  /** The text of the list's row for a file. */
  async row(name) {
    const find = () => all('[role=row]').find((row) => row.offsetParent && row.innerText.includes(name));
    return (await until(`the row of ${name}`, find)).innerText;
  },

  async press(pattern) {
    const matches = (control) => isUsable(control) && new RegExp(pattern).test(nameOf(control));
    (await until(`a button ${pattern}`, () => all('button').find(matches))).click();
  },

  async drop(names) {
    const dataTransfer = new DataTransfer();
    for (const name of names) {
      dataTransfer.items.add(new File([await (await fetch(`/rig/files/${name}`)).blob()], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  },

  /** Presses a button that saves a file, and gives the file in Base64. */
  async download(pattern) {
    const [blobs, create] = [new Map(), URL.createObjectURL];
    URL.createObjectURL = (blob) => {
      const url = create.call(URL, blob);
      blobs.set(url, blob);
      return url;
    };
    let saved;
    HTMLAnchorElement.prototype.click = function () {
      saved = blobs.get(this.href);
    };
    await commands.press(pattern);
    const bytes = new Uint8Array(await (await until('a download', () => saved)).arrayBuffer());
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  },

  /** The tabs that stick out of the pane, or whose text is cut, in this font. */
  tabsThatDoNotFit(fontFamily) {
    for (const element of all('[role=tab], [role=tab] *')) element.style.fontFamily = fontFamily;
    const isCut = (part) => part.scrollWidth > part.clientWidth;
    return all('[role=tab]')
      .filter((tab) => tab.getBoundingClientRect().right > innerWidth || [...tab.children].some(isCut))
      .map(nameOf);
  },
};

// Each request carries the answer to one command, and is answered with the next.
async function serve(answer) {
  const response = await fetch('/rig/next', { method: 'POST', body: JSON.stringify(answer) });
  const { name, argument } = await response.json();
  try {
    void serve({ result: await commands[name](argument) });
  } catch (error) {
    void serve({ error: String(error) });
  }
}
void serve({});
