import { GrammarError, LimitError } from "../api/index.ts";

export const EXIT = { yes: 0, no: 1, usage: 2, grammar: 3, limit: 4, undecided: 5, internal: 70 } as const;

export const EXIT_MEANINGS: Record<keyof typeof EXIT, string> = {
  yes: "done; accepted, unambiguous, no difference found, or correct",
  no: "rejected, ambiguous, different, not correct, or conflicts under --strict",
  usage: "bad arguments, or a file that cannot be read",
  grammar: "the text is not a grammar",
  limit: "the work is past a limit",
  undecided: "the search for ambiguity ended without a proof",
  internal: "a fault in sentential",
};

export class UsageError extends Error {}

export function exitCodeOf(error: unknown): number {
  if (error instanceof GrammarError) return EXIT.grammar;
  if (error instanceof LimitError) return EXIT.limit;
  // The engine refuses a bad argument with a RangeError, and Node's errors of files and options have a code.
  const expected =
    error instanceof UsageError || error instanceof RangeError || (error as { code?: string }).code;
  return expected ? EXIT.usage : EXIT.internal;
}
