import type { HlsData } from '../data';
import { sharingsOf, sharingText } from './story';

const MOST_LISTED = 20;

export function exclusionJson(data: HlsData): Record<string, unknown> {
  const exclusions = sharingsOf(data).map(({ operations, unit, conditions, by }) => {
    return { operations, unit, conditions, by };
  });
  return { exclusions: exclusions.length > 0 ? exclusions : undefined };
}

export function exclusionText(data: HlsData): string[] {
  return sharingsOf(data).slice(0, MOST_LISTED).map(sharingText);
}
