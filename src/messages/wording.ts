export const LANGUAGES = ['en', 'de', 'fr', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Messages by key, each a whole sentence or heading in every built-in language, with `{placeholders}`. */
export type Wording = Record<string, Record<Language, string>>;

export const PLACEHOLDER = /\{([a-z]+)\}/g;

/** A message with its placeholders filled in. */
export function fill(message: string, values: Readonly<Record<string, string | number>>): string {
  return message.replace(PLACEHOLDER, (whole, name: string) => String(values[name] ?? whole));
}
