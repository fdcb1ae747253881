const VALUES = /^(?:pi|π|ℯ|im|nothing|missing|undef|devnull|std(?:in|out|err)|(?:Inf|NaN)\d*|[A-Z_]{3,})$/;

/** Whether one of Base's exports is neither a function, a type nor a module. */
export function isBaseValue(name: string): boolean {
  return VALUES.test(name);
}
