import { sentences, t } from '../../model/language/translate';
import { nameKey, TEMPLATE_VALUES, unknownNames } from '../../model/values';
import { oneOf } from '../language/wording';

/** The names that templates ask for. A later line or a sheet may give them, so they are judged at the end. */
export class Names {
  private readonly given = new Set<string>();
  private readonly asked: { line: number; template: string; problem: (name: string) => string }[] = [];

  give(names: Iterable<string>): void {
    for (const name of names) this.given.add(name);
  }

  ask(
    line: number,
    template: string,
    problem = (name: string): string => t('{name} is not a field, so it is printed as typed.', { name }),
  ): void {
    this.asked.push({ line, template, problem });
  }

  report(warn: (message: string, line: number) => void): void {
    const known = [
      ...new Map([...TEMPLATE_VALUES, ...this.given].map((name) => [nameKey(name), name])).values(),
    ];
    const offered = oneOf(known.slice(0, 25).map((name) => `{${name}}`));
    const keys = new Set(known.map(nameKey));
    for (const { line, template, problem } of this.asked) {
      const unknown = unknownNames(template, []).find((each) => !keys.has(nameKey(each.slice(1, -1))));
      if (unknown) warn(sentences(problem(unknown), t('Use {names}.', { names: offered })), line);
    }
  }
}
