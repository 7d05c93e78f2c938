import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { crc32 } from '../engine/core/crc32';
import { InputError } from '../engine/core/diagnostics';
import { MOST_SOURCE_BYTES, normalizeText } from '../engine/core/text';
import { clipped, counted } from '../engine/core/words';
import { mostSourcesOf, takesSources } from './choose-lab';
import { findLab } from './known';
import type { Design, Position } from './lab';
import { checkSettings } from './settings';

export const FORMAT_VERSION = 1;
/** Mail and chat programs cut longer links. */
export const MOST_LINK_LENGTH = 16_000;
export const MOST_NAME_LENGTH = 80;
export const MOST_NOTES = 100;
export const MOST_NOTE_LENGTH = 1000;
const MOST_READ_LINK_LENGTH = 2_000_000;

const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Word = v.pipe(v.string(), v.maxLength(40));
const Place = v.object({ id: Word, step: Count });
const NoteText = v.pipe(v.string(), v.maxLength(MOST_NOTE_LENGTH));
const MoveNote = v.object({ stage: Word, move: Count, told: v.optional(Word), text: NoteText });
const Teaching = v.object({
  lesson: v.optional(Place),
  notes: v.optional(v.pipe(v.array(MoveNote), v.maxLength(MOST_NOTES))),
});

/** A step of a built-in lesson, counted from 0. */
export type LessonPlace = v.InferOutput<typeof Place>;
/** A lecturer's words on a move. `told` is the checksum of that move's sentence. */
export type Note = v.InferOutput<typeof MoveNote>;

/** A design and the viewer's place in it: the content of a link, a saved file and a draft. */
export interface Saved {
  readonly design: Design;
  readonly position?: Position;
  /** What the user calls it. */
  readonly name?: string;
  readonly lesson?: LessonPlace;
  readonly notes?: readonly Note[];
}

export function titleOf({ name, design }: Saved): string {
  return name ?? design.sources.map((source) => source.name).join(' and ');
}

const Versioned = v.object({ synthscope: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const Version1 = v.object({
  lab: v.string(),
  sources: v.pipe(
    v.array(v.object({ name: v.pipe(v.string(), v.maxLength(300)), text: v.string() })),
    v.minLength(1),
  ),
  settings: v.record(v.string(), v.unknown()),
  name: v.optional(v.string()),
  stage: v.optional(v.string()),
  move: v.optional(Count),
});

export function serialize(saved: Saved, indent?: number): string {
  const { design, position, name, lesson } = saved;
  const notes = saved.notes?.length ? saved.notes : undefined;
  return JSON.stringify(
    { synthscope: FORMAT_VERSION, name, ...design, ...position, lesson, notes },
    undefined,
    indent,
  );
}

/** Whether a file is a saved design rather than a source. */
export function looksSaved(text: string): boolean {
  return /^\s*\{\s*"/.test(text);
}

/**
 * The one way in for links, saved files and browser storage. A new format version adds its
 * migration here, between the version check and the schema.
 */
export function restore(text: string): Saved {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    throw new InputError('This saved design is cut or damaged. Save it again from the original.');
  }
  if (!v.is(Versioned, document))
    throw new InputError('This JSON is not a saved Synthscope design.');
  if (document.synthscope > FORMAT_VERSION) {
    throw new InputError('This design was saved by a newer Synthscope. Open it there, or update.');
  }
  if (!v.is(Version1, document))
    throw new InputError('This saved design lacks its lab, source or settings.');
  const teaching = v.safeParse(Teaching, document);
  if (!teaching.success)
    throw new InputError('The lesson or the notes in this saved design are damaged or too long.');
  const { stage, move } = document;
  const lab = findLab(document.lab);
  if (!lab)
    throw new InputError(
      `There is no lab ${clipped(document.lab, 40)}. A newer Synthscope may have it.`,
    );
  if (!takesSources(lab, document.sources.length))
    throw new InputError(
      `The ${lab.id} lab takes ${lab.mostSources ? 'at most ' : ''}${counted(mostSourcesOf(lab), 'source')}, and this design has ${document.sources.length}.`,
    );
  const sources = document.sources.map((source) => ({
    name: source.name,
    text: normalizeText(source.text),
  }));
  const design = { lab: lab.id, sources, settings: checkSettings(lab.schema, document.settings) };
  return {
    ...teaching.output,
    design,
    name: document.name ? clipped(document.name, MOST_NAME_LENGTH) : undefined,
    position: stage && lab.stages.some(({ id }) => id === stage) ? { stage, move } : undefined,
  };
}

/** The URL fragment for a design, or undefined if it would be too long to pass on. */
export function toLink(saved: Saved): string | undefined {
  const bytes = strToU8(serialize(saved));
  // The start of a large design is enough to show that the whole cannot fit.
  for (let length = 4 * MOST_LINK_LENGTH; length < bytes.length; length *= 4)
    if (deflateSync(bytes.subarray(0, length)).length > MOST_LINK_LENGTH) return undefined;
  const packed = deflateSync(bytes, { level: 9 });
  const payload = btoa(strFromU8(packed, true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  // The checksum comes last, so that a link never ends in a sign that a chat program would drop.
  const link = `#v${FORMAT_VERSION}.${payload}.${crc32(payload)}`;
  return link.length <= MOST_LINK_LENGTH ? link : undefined;
}

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder();
  let text = '';
  const stream = new Inflate((chunk) => {
    text += decoder.decode(chunk, { stream: true });
    if (text.length > MOST_SOURCE_BYTES)
      throw new InputError('This link unpacks to more than 8 MB. Ask for the design as a file.');
  });
  for (let at = 0; at < packed.length; at += 1024)
    stream.push(packed.subarray(at, at + 1024), at + 1024 >= packed.length);
  return text;
}

export function looksLikeLink(text: string): boolean {
  return /^(\S*#|)v\d+\.[\w-]{16}|^https?:\/\/|^#v\d/.test(text);
}

/** Reads a whole URL, or its fragment with or without the `#`. */
export function fromLink(link: string): Saved {
  const damaged = new InputError(
    'This link is cut or damaged, so the design in it cannot be read. Ask for the whole link.',
  );
  if (link.length > MOST_READ_LINK_LENGTH) throw damaged;
  // Line breaks from mail, and the punctuation of a sentence around the link, do no harm.
  const fragment = link.slice(link.indexOf('#') + 1).replace(/\s|%20|%0A|%0D/gi, '');
  const [, version, payload, checksum] =
    /^v(\d+)\.([\w-]+)\.([\da-f]{8})[.,;:!?)>\]'"]*$/.exec(fragment) ?? [];
  if (!payload || crc32(payload) !== checksum) throw damaged;
  if (Number(version) > FORMAT_VERSION)
    throw new InputError('This link was made by a newer Synthscope. Open it there, or update.');
  let text: string;
  try {
    text = inflate(strToU8(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), true));
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  return restore(text);
}
