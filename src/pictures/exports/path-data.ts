/** Reads SVG path data into moves, lines and cubic curves, which TikZ has too. */
import { indices } from '../../engine/core/arrays';
import type { Point } from '../geometry';
import type { Segment } from './drawing';

const ARGUMENTS = new Map(Object.entries({ M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7 }));
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** An elliptical arc as curves of at most a quarter turn. It is worked out on the unit circle. */
function arc(from: Point, to: Point, [rx, ry, degrees, isLarge, isSweep]: number[]): Segment[] {
  if (from.x === to.x && from.y === to.y) return [];
  if (rx === 0 || ry === 0) return [{ kind: 'L', points: [to] }];
  const [cos, sin] = [Math.cos, Math.sin].map((each) => each((degrees * Math.PI) / 180));
  const [dx, dy] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  const half = [(cos * dx + sin * dy) / Math.abs(rx), (cos * dy - sin * dx) / Math.abs(ry)];
  // Radii that are too short to join the ends grow until they do.
  const growth = Math.max(1, Math.hypot(...half));
  const [u, v] = half.map((each) => each / growth);
  const offset = Math.sqrt(Math.max(0, 1 / (u * u + v * v) - 1)) * (isLarge === isSweep ? -1 : 1);
  const [centerU, centerV] = [offset * v, -offset * u];
  const start = Math.atan2(v - centerV, u - centerU);
  const turn = (Math.atan2(-v - centerV, -u - centerU) - start + 4 * Math.PI) % (2 * Math.PI);
  const sweep = isSweep ? turn : turn - 2 * Math.PI;
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const middle = between(from, to, 0.5);
  const at = (part: number, along: number): Point => {
    const angle = start + (sweep * part) / count;
    const x = growth * Math.abs(rx) * (centerU + Math.cos(angle) - along * Math.sin(angle));
    const y = growth * Math.abs(ry) * (centerV + Math.sin(angle) + along * Math.cos(angle));
    return { x: middle.x + cos * x - sin * y, y: middle.y + sin * x + cos * y };
  };
  return indices(count).map((part) => ({
    kind: 'C',
    points: [at(part, handle), at(part + 1, -handle), at(part + 1, 0)],
  }));
}

/** Each command with one set of arguments. Further pairs after a move are lines. */
function* commandsOf(data: string): Generator<[letter: string, values: number[]]> {
  for (const [, letter, rest] of data.matchAll(/([achlmqstvz])([^achlmqstvz]*)/gi)) {
    const values = (rest.match(NUMBER) ?? []).map(Number);
    const count = ARGUMENTS.get(letter.toUpperCase());
    if (!count) yield [letter, []];
    for (let at = 0; count && at + count <= values.length; at += count)
      yield [
        at > 0 ? letter.replace('M', 'L').replace('m', 'l') : letter,
        values.slice(at, at + count),
      ];
  }
}

export function readPath(data: string): Segment[] {
  const segments: Segment[] = [];
  let here: Point = { x: 0, y: 0 };
  let start = here;
  let last = { command: '', control: here };
  for (const [letter, values] of commandsOf(data)) {
    const command = letter.toUpperCase();
    const origin = letter === command ? { x: 0, y: 0 } : here;
    const point = (at: number): Point => ({
      x: origin.x + values[at],
      y: origin.y + values[at + 1],
    });
    const mirrored = (after: RegExp): Point =>
      after.test(last.command) ? between(last.control, here, 2) : here;
    let to = point(values.length - 2);
    let control = here;
    if (command === 'H') to = { x: origin.x + values[0], y: here.y };
    if (command === 'V') to = { x: here.x, y: origin.y + values[0] };
    if (command === 'Z') {
      to = start;
      segments.push({ kind: 'Z', points: [] });
    } else if (command === 'M') {
      start = to;
      segments.push({ kind: 'M', points: [to] });
    } else if (command === 'C' || command === 'S') {
      control = point(values.length - 4);
      segments.push({
        kind: 'C',
        points: [command === 'C' ? point(0) : mirrored(/[CS]/), control, to],
      });
    } else if (command === 'Q' || command === 'T') {
      control = command === 'Q' ? point(0) : mirrored(/[QT]/);
      segments.push({
        kind: 'C',
        points: [between(here, control, 2 / 3), between(to, control, 2 / 3), to],
      });
    } else if (command === 'A') segments.push(...arc(here, to, values));
    else segments.push({ kind: 'L', points: [to] });
    here = to;
    last = { command, control };
  }
  return segments;
}
