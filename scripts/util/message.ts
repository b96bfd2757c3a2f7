import { code } from "./prose.ts";

/** What a message may hold: values that compare by their JSON, other messages among them. */
export type MessageArgument =
  | string
  | number
  | boolean
  | null
  | undefined
  | Message
  | readonly MessageArgument[]
  | { readonly [name: string]: MessageArgument };

/**
 * Something to say, not yet in words. Two messages are the same if their codes and arguments are, so an argument
 * should hold no more than the words will show.
 */
export interface Message {
  code: string;
  args: readonly MessageArgument[];
  template: Template;
}

type Template = string | ((...args: never[]) => string);

type Messages<Templates> = {
  [Name in keyof Templates]: Templates[Name] extends (...args: infer Args) => string
    ? (...args: Args extends readonly MessageArgument[] ? Args : never) => Message
    : Message;
};

/** A fixed text becomes a message, and a function of arguments a maker of messages. Each code is `prefix.name`. */
export function defineMessages<Templates extends Record<string, Template>>(
  prefix: string,
  templates: Templates,
): Messages<Templates> {
  const messages: Record<string, unknown> = {};
  for (const [name, template] of Object.entries(templates)) {
    const id = `${prefix}.${name}`;
    messages[name] =
      typeof template === "string"
        ? { code: id, args: [], template }
        : (...args: MessageArgument[]): Message => ({ code: id, args, template });
  }
  return messages as Messages<Templates>;
}

export function worded({ template, args }: Message): string {
  return typeof template === "string" ? template : template(...(args as never[]));
}

/** Equal for two messages that say the same. */
export function messageKey(message: Message): string {
  return message.args.length === 0 ? message.code : message.code + JSON.stringify(message.args);
}

/** For text that is data: a note of the registry, a name, a model's remark. */
export const { verbatim, quoted, sentence } = defineMessages("text", {
  verbatim: (text: string) => text,
  quoted: (text: string, max?: number) => code(text, max),
  sentence: (clause: Message) => `${worded(clause)}.`,
});
