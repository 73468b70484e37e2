import { nameKey, TEMPLATE_VALUES, unknownNames } from '../../model/values';
import { oneOf } from '../language/wording';

/** The names that templates ask for. A later line or a sheet may give them, so they are judged at the end. */
export class Names {
  private readonly given = new Set<string>();
  private readonly asked: { line: number; template: string; outcome: string }[] = [];

  give(names: Iterable<string>): void {
    for (const name of names) this.given.add(name);
  }

  ask(line: number, template: string, outcome = 'it is printed as typed'): void {
    this.asked.push({ line, template, outcome });
  }

  report(warn: (message: string, line: number) => void): void {
    const known = [
      ...new Map([...TEMPLATE_VALUES, ...this.given].map((name) => [nameKey(name), name])).values(),
    ];
    const offered = oneOf(known.slice(0, 25).map((name) => `{${name}}`));
    const keys = new Set(known.map(nameKey));
    for (const { line, template, outcome } of this.asked) {
      const unknown = unknownNames(template, []).find((each) => !keys.has(nameKey(each.slice(1, -1))));
      if (unknown) warn(`${unknown} is no field, so ${outcome}. Use ${offered}.`, line);
    }
  }
}
