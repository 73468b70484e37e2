import { ApiObject } from './object';

/** office.js makes one of these from the plain object that `search` is given. */
export class SearchOptions extends ApiObject {
  #matchCase = false;

  get matchCase() {
    return this.#matchCase;
  }

  set matchCase(value) {
    this.#matchCase = value;
  }
}
