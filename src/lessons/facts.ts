import { indices } from '../engine/core/arrays';
import { grouped } from '../engine/core/words';
import type { Design, Output, ReportModule } from '../labs/lab';

/** A lesson asked a result for something that it does not hold. */
export class MissingFact extends Error {}

/** A result as a lesson reads it: by the labels of its figures, and by the keys of its JSON report. */
export class Facts {
  private readonly design: Design;
  private readonly output: Output;
  private readonly json: unknown;

  constructor(design: Design, output: Output, report: ReportModule) {
    this.design = design;
    this.output = output;
    this.json = report.toJson(output);
  }

  figure(label: string): string {
    const figure = this.output.figures.find((each) => each.label === label);
    if (!figure) throw new MissingFact(`There is no figure ${label}.`);
    return figure.value;
  }

  /** A path such as `plain.area` or `instances.length`. The settings are under `settings`. */
  value(path: string): unknown {
    const root = path.startsWith('settings.') ? this.design : this.json;
    return path.split('.').reduce<unknown>((within, key) => Reflect.get(Object(within), key), root);
  }

  number(path: string): number {
    const value = this.value(path);
    if (typeof value !== 'number' && typeof value !== 'string')
      throw new MissingFact(`The result has no ${path}.`);
    return Number(value);
  }

  /** One key of each item of a list. */
  texts(list: string, key: string): string[] {
    return indices(this.number(`${list}.length`)).map((at) => this.text(`${list}.${at}.${key}`));
  }

  /** The value in words. A fraction keeps two decimals. */
  text(path: string): string {
    const value = this.value(path);
    return typeof value === 'string' ? value : rounded(this.number(path));
  }

  /** "from 9 to 7". It refuses a value that has not fallen, so that no text claims a gain in vain. */
  fall(path: string, before: Facts): string {
    if (this.number(path) >= before.number(path)) throw new MissingFact(`${path} does not fall.`);
    return `from ${before.text(path)} to ${this.text(path)}`;
  }

  /** A polynomial, with the signs of print. */
  formula(path: string): string {
    return this.text(path)
      .replace(/\^(\d+)/g, (_, power: string) => power.replace(/./g, (at) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+at]))
      .replaceAll('*', '·')
      .replaceAll('-', '−');
  }
}

function rounded(value: number): string {
  return Number.isInteger(value) ? grouped(value) : String(Number(value.toFixed(2)));
}
