// Saved work in localStorage, one key for each piece. Storage may be full or forbidden at any moment.
import type { Settings } from "../core/workbench.ts";
import { FORMAT_VERSION } from "./link.ts";

const PREFIX = "sentential:work:";
const MOST_KEPT = 100;

export interface Saved {
  id: string;
  /** When it was saved, in milliseconds since 1970. */
  time: number;
  /** The visit that saved it. Another visit never overwrites it unseen. */
  writer: string;
  settings: Settings;
}

export function stored(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Removes the key if there is no value. Returns whether it worked. */
export function store(key: string, value?: string): boolean {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** Nothing for an entry that is damaged or of a newer format; such an entry is left alone. */
export function savedWork(id: string): Saved | undefined {
  try {
    const { version, time, writer, settings } = JSON.parse(stored(PREFIX + id) ?? "");
    const sound =
      version === FORMAT_VERSION &&
      Number.isFinite(time) &&
      Object.values(settings).every((value) => typeof value === "string");
    return sound ? { id, time, writer, settings } : undefined;
  } catch {
    return undefined;
  }
}

function savedIds(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : [],
    );
  } catch {
    return [];
  }
}

/** Newest first. */
export function recentWork(): Saved[] {
  return savedIds()
    .flatMap((id) => savedWork(id) ?? [])
    .sort((a, b) => b.time - a.time);
}

export function forget(id: string): void {
  store(PREFIX + id);
}

export function save({ id, ...entry }: Saved): boolean {
  if (savedIds().length > MOST_KEPT) for (const old of recentWork().slice(MOST_KEPT)) forget(old.id);
  return store(PREFIX + id, JSON.stringify({ version: FORMAT_VERSION, ...entry }));
}
